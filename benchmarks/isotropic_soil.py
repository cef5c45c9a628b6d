"""The product's analysis with soil that softens in every direction of shear, as OpenSees' multi-yield material does.

It isolates the one difference between the two nonlinear models that matters.
"""

from dataclasses import replace

import numpy as np
from scipy import sparse

from benchmarks.opensees_tunnel import backbone_points
from retrofit.dynamics.analysis.time_history import prepare_with
from retrofit.dynamics.ground.mesh import layer_of_rows, mesh_of
from retrofit.dynamics.ground.soil import GAUSS_POINTS, soil_of
from retrofit.dynamics.solver.springs import Springs


class ParallelSliders:
    """Iwan's elastic-plastic springs in parallel, each yielding on a circle in the plane of γxy and εx − εy."""

    def __init__(self, limits, moduli):
        self.limits, self.moduli = limits, moduli
        self.strain, self.elastic = np.zeros((2, 1, limits.shape[1])), np.zeros((2, *limits.shape))

    def stress(self, strain):
        strain = strain.reshape(self.strain.shape)
        elastic = self.elastic + (strain - self.strain)
        elastic *= self.limits / np.maximum(np.sqrt(elastic[0] ** 2 + elastic[1] ** 2), self.limits)
        self.trial = strain, elastic
        return np.einsum("csp,sp->cp", elastic, self.moduli).ravel()

    def commit(self):
        self.strain, self.elastic = self.trial


def prepare_isotropic(model, book):
    mesh = mesh_of(model)
    soil = soil_of(mesh, model.ground, nonlinear=False)
    layers = np.repeat(layer_of_rows(model.ground, mesh.depths)[mesh.rows], GAUSS_POINTS)
    strains, ratios = np.array([backbone_points(layer) for layer in model.ground.layers])[layers].transpose(1, 2, 0)
    slopes = np.diff(strains * ratios, axis=0, prepend=0) / np.diff(strains, axis=0, prepend=0)
    law = ParallelSliders(np.ascontiguousarray(strains), -np.diff(slopes, axis=0, append=0) * soil.shear.stiffness)
    both = sparse.csr_array(sparse.vstack([soil.shear.strain, soil.distortion.strain]))
    shear = Springs(both, np.tile(soil.shear.size, 2), np.tile(soil.shear.stiffness, 2), law)
    emptied = replace(soil.distortion, size=0 * soil.distortion.size)
    return prepare_with(model, mesh, replace(soil, distortion=emptied, shear=shear), book)
