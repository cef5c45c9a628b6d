"""The figures of docs/dynamics.md: OMP_NUM_THREADS=1 python -m benchmarks.dynamics [PART...] [STRUCTURE...]

The parts are accuracy, refinement, paper, memory, speed, peer and pinned. The last three need OpenSeesPy, and take several minutes.
The structures are u and box. All but accuracy, paper and pinned are run for each.
"""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import replace
from itertools import product

import numpy as np

from benchmarks.isotropic_soil import prepare_isotropic
from benchmarks.opensees_tunnel import analyse
from retrofit.dynamics.analysis.response_displacement import response_displacement
from retrofit.dynamics.analysis.time_history import prepare, time_history
from retrofit.dynamics.design_forces import design_rows
from retrofit.dynamics.motions.file import MotionOptions, read_motion
from tests.dynamics import references
from tests.dynamics.models import (
    BOX_SAMPLE,
    SAMPLE,
    SYNTHETIC,
    beam_shear,
    box,
    burst,
    level_peaks,
    peak_forces,
    sample,
    shaken,
    synthetic,
)
from tests.members import DATA, rules

STRUCTURES = {"u": SAMPLE, "box": BOX_SAMPLE}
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
    """Peak moments, then peak shears, for a metre's length: the wall from the top, the slab, the roof and the centre."""
    text = " | ".join(" ".join(f"{value:7.1f}" for value in row) for row in forces)
    change = "" if reference is None else f"  differs by up to {np.abs(forces / reference - 1).max():.2%}"
    print(f"  {label:<34}{text}{change}", flush=True)


def show_stalls(peer_run):
    if peer_run.stalled:
        print(f"  OpenSees stalled in {len(peer_run.stalled)} steps, at up to {max(peer_run.stalled):.1g} m")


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
        "racking stiffness of a box with columns": references.frame_racking(),
        "racking of a deep box in the ground": references.racking_ratios(rules()),
    }.items():
        print(f"  {label}: within {np.abs(found / exact - 1).max():.3%}")
    motion = burst(peak=3, frequency=1.5, seconds=2)
    quick, full = response_displacement(box(), motion, rules()), shaken(box(), motion)
    print(f"  the tests' small box, quick over full: {(peak_forces(quick) / peak_forces(full)).round(2).tolist()}")
    if references.SHAKE91.is_dir():
        print(f"  SHAKE91 example: {references.shake91_peaks()[0]:.4f} g, against 0.1904 g")
    else:
        print("  SHAKE91 example: skipped, as its files are absent")


def refinement(path):
    full, seconds = timed(shaken, sample(path=path), synthetic())
    show(f"as given ({seconds:.1f} s)", reference := peak_forces(full))
    print(f"  energy error {full.energy.error:.3%}; {full.convergence}")
    for label, change in {
        "half the time step": {"analysis.time_step": "0.005 s"},
        "half the mesh size": {"analysis.mesh_size": "0.5 m"},
        "joints 10 times as stiff": {f"interface.{way}_stiffness": "1e7 kN/m3" for way in ("normal", "shear")},
    }.items():
        show(label, peak_forces(shaken(sample(change, path), synthetic())), reference)
    quick, seconds = timed(response_displacement, sample(path=path), synthetic(), rules())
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
        rows = [row for row in design_rows(model, response) if row.case != "shear"]
        print(f"  {label}: {100 * np.abs(response.free_field.surface_displacement).max():.1f} cm at the surface")
        print("   ", "; ".join(f"{row.member_id} {row.moment:.0f}/{row.shear:.0f}" for row in rows), flush=True)


def memory(path):
    with tempfile.TemporaryDirectory() as out:
        command = [sys.executable, "-m", "retrofit", "shake", path, SYNTHETIC, "--peak", "474gal", "--out", out]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, used = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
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


def speed(path):
    """OpenSees has its quickest element and a loose tolerance, and only its time steps are timed."""
    import openseespy.opensees as ops

    for label, changes, algorithms in (("linear", {"analysis.nonlinear": []}, LINEAR), ("nonlinear", {}, NONLINEAR)):
        model = sample(changes, path)
        choice = fastest(ops, model, algorithms)
        peer_run = analyse(ops, prepare(model, rules()), synthetic(), "SSPquad", *choice, may_stall=label != "linear")
        theirs = peer_run.seconds
        ours, seconds = timed(shaken, model, synthetic())
        nodes = len(ours.mesh.points) + len(ours.system.frame.points)
        print(f"  {label}, {nodes} nodes, {ours.convergence.steps} steps: {seconds:.1f} s against {theirs:.1f} s")
        print(f"  of OpenSees with {choice}: {theirs / seconds:.1f} times as fast", flush=True)
        show_stalls(peer_run)


def peer(path):
    import openseespy.opensees as ops

    motion, careful = synthetic(), (("NewtonLineSearch",), 1e-6)
    for label, parts, settings in (
        ("linear", [], ("bbarQuad", "SuperLU", *LINEAR)),
        ("nonlinear wall and joints", ["wall", "joints"], ("SSPquad", "SuperLU", *careful)),
        ("all nonlinear", ["soil", "wall", "joints"], ("SSPquad", "SuperLU", ("KrylovNewton",), 1e-6, True)),
    ):
        model = sample({"analysis.nonlinear": parts}, path)
        theirs, ours = analyse(ops, prepare(model, rules()), motion, *settings, may_stall=True), shaken(model, motion)
        surfaces = (theirs.surface_displacement, ours.free_field.surface_displacement)
        print(f"  {label}; surface, OpenSees and retrofit:", *(f"{1e3 * np.abs(s).max():.1f} mm" for s in surfaces))
        show_stalls(theirs)
        show("OpenSees", reference := np.array([level_peaks(ours, f) for f in (theirs.moment, theirs.shear)]))
        responses = {"retrofit": ours}
        if "soil" in parts:
            responses["retrofit with isotropic softening"] = time_history(prepare_isotropic(model, rules()), motion)
        for name, found in responses.items():
            show(name, np.array([level_peaks(found, f) for f in (found.forces.moment, beam_shear(found))]), reference)


def pinned():
    """The values of OpenSees that the tests hold."""
    import openseespy.opensees as ops

    for parts, held in references.OPENSEES_BOX.items():
        prepared = prepare(box({"analysis.nonlinear": parts}), rules())
        theirs = analyse(ops, prepared, references.OPENSEES_MOTION, "bbarQuad", "SuperLU", ("NewtonLineSearch",), 1e-7)
        found = np.array([level_peaks(prepared, forces) for forces in (theirs.moment, theirs.shear)])
        show(f"nonlinear: {', '.join(parts) or 'nothing'}", found, np.array(held))


if __name__ == "__main__":
    PARTS = {part.__name__: part for part in (memory, accuracy, refinement, paper, speed, peer, pinned)}
    if unknown := set(sys.argv[1:]) - {*PARTS, *STRUCTURES}:
        sys.exit(f"no such part: {', '.join(unknown)}. Choose from: {', '.join([*PARTS, *STRUCTURES])}.")
    parts, structures = ([name for name in sys.argv[1:] if name in known] or known for known in (PARTS, STRUCTURES))
    for name in parts:
        if PARTS[name] in (accuracy, paper, pinned):
            print(name, flush=True)
            PARTS[name]()
            continue
        for structure in structures:
            print(name, structure, flush=True)
            PARTS[name](STRUCTURES[structure])
