"""Equilibrium, time stepping and modes, for any system of springs."""
