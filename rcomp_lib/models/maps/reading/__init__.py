"""Opening a maker's file: finding its layout, its labels and what its preamble states."""
