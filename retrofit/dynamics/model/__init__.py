"""The model file: the ground, the wall and the settings of the analysis."""
