"""The figures of docs/dynamics.md: OMP_NUM_THREADS=1 python -m benchmarks.dynamics [PART...]

The parts are accuracy, refinement, paper, memory, speed and peer. The last two need OpenSeesPy, and take several minutes.
"""

import resource
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import replace
from itertools import product

import numpy as np

from benchmarks.isotropic_soil import prepare_isotropic
from benchmarks.opensees_u_wall import analyse
from retrofit.dynamics.analysis.response_displacement import response_displacement
from retrofit.dynamics.analysis.time_history import prepare, time_history
from retrofit.dynamics.design_forces import design_rows, face_peaks
from retrofit.dynamics.motions.file import MotionOptions, read_motion
from tests.dynamics import references
from tests.dynamics.models import (
    SAMPLE,
    SYNTHETIC,
    beam_shear,
    level_peaks,
    peak_forces,
    sample,
    shaken,
    synthetic,
)
from tests.members import DATA, rules

PAPER_FREQUENCIES = np.array([1.203, 1.305])
# Its band solvers are left out: with its own numbering of this mesh they are many times slower.
PEER_SOLVERS = ("ProfileSPD", "SparseSYM", "SuperLU", "UmfPack", "Mumps")
LINEAR = [("Linear", "-factorOnce")]
NONLINEAR = [
    ("ModifiedNewton", "-factoronce"),
    ("KrylovNewton",),
    ("KrylovNewton", "-iterate", "noTangent"),
    ("Newton",),
]


def show(label, forces, reference=None):
    """Peak moments, then peak shears, from the top of the wall to the slab."""
    text = " | ".join(" ".join(f"{value:7.1f}" for value in row) for row in forces)
    change = "" if reference is None else f"  differs by up to {np.abs(forces / reference - 1).max():.2%}"
    print(f"  {label:<34}{text}{change}", flush=True)


def timed(job, *arguments):
    start = time.process_time()
    return job(*arguments), time.process_time() - start


def accuracy():
    for thickness in ("20 m", "18 m"):
        found = prepare(sample({"ground.layers.0.thickness": thickness}), rules()).modes.frequencies[:2]
        print(f"  top layer {thickness}: {found.round(3)} Hz, {(100 * (found / PAPER_FREQUENCIES - 1)).round(1)}% off")
    for label, (found, exact) in {
        "column on a rigid base": references.column_transfer(rigid=True),
        "column on a compliant base": references.column_transfer(rigid=False),
        "loop damping": references.loop_damping(),
    }.items():
        print(f"  {label}: within {np.abs(found / exact - 1).max():.3%}")
    if references.SHAKE91.is_dir():
        print(f"  SHAKE91 example: {references.shake91_peaks()[0]:.4f} g, against 0.1904 g")
    else:
        print("  SHAKE91 example: skipped, as its files are absent")


def refinement():
    full, seconds = timed(shaken, sample(), synthetic())
    show(f"as given ({seconds:.1f} s)", reference := peak_forces(full))
    print(f"  energy error {full.energy.error:.3%}; {full.convergence}")
    for label, change in {
        "half the time step": {"analysis.time_step": "0.005 s"},
        "half the mesh size": {"analysis.mesh_size": "0.5 m"},
        "joints 10 times as stiff": {f"interface.{way}_stiffness": "1e7 kN/m3" for way in ("normal", "shear")},
    }.items():
        show(label, peak_forces(shaken(sample(change), synthetic())), reference)
    quick, seconds = timed(response_displacement, sample(), synthetic(), rules())
    show(f"quick method ({seconds:.2f} s)", peak_forces(quick), reference)


def paper():
    cases = {"synthetic": (sample(), synthetic())}
    if (path := DATA / "motions" / "RSN6_IMPVALL.I_I-ELC180-hor1.AT2").exists():
        record = read_motion(path, MotionOptions(peak="474gal", end=20))
        cases["El Centro 180"] = sample(), record
        cases["El Centro 180, rigid base"] = sample({"ground.base": {"type": "rigid"}}), record
        # What a gravity analysis of soil with the paper's ν = 0.491 would give: ν / (1 − ν).
        cases["El Centro 180, K0 = 0.965"] = sample({"ground.at_rest_coefficient": 0.965}), record
    for label, (model, motion) in cases.items():
        response = shaken(model, motion)
        rows = [row for row in design_rows(face_peaks(model, response)) if row.case != "shear"]
        print(f"  {label}: {100 * np.abs(response.free_field.surface_displacement).max():.1f} cm at the surface")
        print("   ", "; ".join(f"{row.member_id} {row.moment:.0f}/{row.shear:.0f}" for row in rows), flush=True)


def memory():
    with tempfile.TemporaryDirectory() as out:
        command = [sys.executable, "-m", "retrofit", "shake", SAMPLE, SYNTHETIC, "--peak", "474gal", "--out", out]
        subprocess.run(command, check=True, capture_output=True)
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(
        f"  the command with its report: {used.ru_utime + used.ru_stime:.1f} s of CPU, {used.ru_maxrss / 1024:.0f} MiB"
    )


def fastest(ops, model, algorithms):
    """OpenSees' best solver and algorithm, by trial on a stretch of strong motion."""
    motion = synthetic(start=3, end=3.6)
    motion = replace(motion, acceleration=motion.acceleration * np.minimum(np.arange(motion.acceleration.size) / 20, 1))
    prepared, seconds = prepare(model, rules()), {}
    for pair in product(PEER_SOLVERS, algorithms):
        with suppress(ArithmeticError):
            seconds[pair] = analyse(ops, prepared, motion, "SSPquad", *pair).seconds
    return min(seconds, key=seconds.get)


def speed():
    """OpenSees has its quickest element and a loose tolerance, and only its time steps are timed."""
    import openseespy.opensees as ops

    for label, changes, algorithms in (("linear", {"analysis.nonlinear": []}, LINEAR), ("nonlinear", {}, NONLINEAR)):
        model = sample(changes)
        choice = fastest(ops, model, algorithms)
        theirs = analyse(ops, prepare(model, rules()), synthetic(), "SSPquad", *choice).seconds
        ours, seconds = timed(shaken, model, synthetic())
        nodes = len(ours.mesh.points) + len(ours.system.frame.points)
        print(f"  {label}, {nodes} nodes, {ours.convergence.steps} steps: {seconds:.1f} s against {theirs:.1f} s")
        print(f"  of OpenSees with {choice}: {theirs / seconds:.1f} times as fast", flush=True)


def peer():
    import openseespy.opensees as ops

    motion, careful = synthetic(), (("NewtonLineSearch",), 1e-6)
    for label, parts, settings in (
        ("linear", [], ("bbarQuad", "SuperLU", *LINEAR)),
        ("nonlinear wall and joints", ["wall", "joints"], ("SSPquad", "SuperLU", *careful)),
        ("all nonlinear", ["soil", "wall", "joints"], ("SSPquad", "SuperLU", ("KrylovNewton",), 1e-6, True)),
    ):
        model = sample({"analysis.nonlinear": parts})
        theirs, ours = analyse(ops, prepare(model, rules()), motion, *settings), shaken(model, motion)
        surfaces = (theirs.surface_displacement, ours.free_field.surface_displacement)
        print(f"  {label}; surface, OpenSees and retrofit:", *(f"{1e3 * np.abs(s).max():.1f} mm" for s in surfaces))
        show("OpenSees", reference := np.array([level_peaks(ours, f) for f in (theirs.moment, theirs.shear)]))
        responses = {"retrofit": ours}
        if "soil" in parts:
            responses["retrofit with isotropic softening"] = time_history(prepare_isotropic(model, rules()), motion)
        for name, found in responses.items():
            show(name, np.array([level_peaks(found, f) for f in (found.forces.moment, beam_shear(found))]), reference)


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (memory, accuracy, refinement, paper, speed, peer)}
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"no such part: {', '.join(unknown)}. Choose from: {', '.join(PARTS)}.")
    for name in sys.argv[1:] or PARTS:
        print(name, flush=True)
        PARTS[name]()
