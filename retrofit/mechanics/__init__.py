"""Numerical procedures that rules call: arrays in, arrays out. This package imports nothing else of retrofit."""

from retrofit.mechanics.beam_on_springs import BEAM_ON_SPRINGS
from retrofit.mechanics.continuous_beam import CONTINUOUS_BEAM
from retrofit.mechanics.piers import COLUMN_SECTION, PIER_SECTION
from retrofit.mechanics.pile_body import PILE_BODY
from retrofit.mechanics.pile_pushover import PILE_PUSHOVER
from retrofit.mechanics.pile_springs import PILE_HEAD_SPRINGS, PILE_LOADING_WIDTH
from retrofit.mechanics.portal_frame import PORTAL_FRAME
from retrofit.mechanics.procedure import Procedure
from retrofit.mechanics.shapes import I_SECTION, TUBE_SECTION
from retrofit.mechanics.truss_arch import TRUSS_ARCH

PROCEDURES: dict[str, Procedure] = {
    "pier_section": PIER_SECTION,
    "column_section": COLUMN_SECTION,
    "i_section": I_SECTION,
    "tube_section": TUBE_SECTION,
    "pile_body": PILE_BODY,
    "pile_loading_width": PILE_LOADING_WIDTH,
    "pile_head_springs": PILE_HEAD_SPRINGS,
    "pile_pushover": PILE_PUSHOVER,
    "truss_arch": TRUSS_ARCH,
    "continuous_beam": CONTINUOUS_BEAM,
    "beam_on_springs": BEAM_ON_SPRINGS,
    "portal_frame": PORTAL_FRAME,
}
