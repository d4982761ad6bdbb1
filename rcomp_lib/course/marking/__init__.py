"""Marking a class: finding the notebooks, reading their recorded answers, and reporting."""
