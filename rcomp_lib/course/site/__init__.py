"""The website. ``extension`` is what Jupyter Book loads; ``build`` is ``rcomp book``."""
