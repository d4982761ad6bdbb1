"""Plots with sliders. Each is defined once, in ``catalogue``, and has two renderers:
``notebook`` (ipywidgets) and ``sampling`` (data for the website's script).
"""
