"""The lessons' illustrations: a module for each lesson, and in it a function for each scene.

A Markdown cell that says `![alt text](attachment:flexure.bent_fibre.png)` gets the picture made by
`bent_fibre()` in flexure.py when the notebooks are refreshed. Attached pictures show in a notebook
that is untrusted, not yet run, or copied somewhere on its own.
"""
