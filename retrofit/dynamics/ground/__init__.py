"""The soil: its mesh, its laws and the response of level layers."""
