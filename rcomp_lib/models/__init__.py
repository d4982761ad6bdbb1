"""The physics of each lecture, in SI units. Nothing here plots, prints or makes widgets."""
