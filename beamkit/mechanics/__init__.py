"""The models: numbers only, with no drawing and no Jupyter."""
