"""Charts and schematics in one house style.

``style``, ``scene``, ``render``, ``plots`` and ``sketch`` are the drawing kit. Every other module
holds the figures of one topic.
"""
