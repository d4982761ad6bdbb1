"""Exercises, each written once in a Markdown file: reading, solving and checking them."""
