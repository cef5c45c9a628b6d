"""Japan's other coordinate systems to degrees of JGD. No operation here needs a grid file, so PROJ fetches nothing."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

if TYPE_CHECKING:
    from pyproj import CRS

Degrees = tuple[NDArray[np.float64], NDArray[np.float64]]
"""Latitudes and longitudes."""
ZONES = range(1, 20)
_TOKYO_TO_JGD = "EPSG:15483"
"""The shift by three parameters, which EPSG gives as good to 9 m."""
_FIRST_ZONE, _FIRST_TOKYO_ZONE = 6669, 30161
_MARGIN = 0.3
"""In degrees, around the land that a zone serves."""


def from_tokyo(latitude: ArrayLike, longitude: ArrayLike) -> Degrees:
    """From degrees in the Tokyo datum. Takes numbers or arrays."""
    from pyproj import Transformer

    north, east = Transformer.from_pipeline(_TOKYO_TO_JGD).transform(_listed(latitude), _listed(longitude))
    return np.reshape(north, np.shape(latitude)), np.reshape(east, np.shape(longitude))


def from_plane(zone: int, northing: ArrayLike, easting: ArrayLike, is_tokyo: bool = False) -> Degrees:
    """From metres in one of the plane systems. NaN for a point outside the zone."""
    from pyproj import CRS

    system = CRS.from_epsg((_FIRST_TOKYO_ZONE if is_tokyo else _FIRST_ZONE) + zone - 1)
    latitude, longitude = _in_jgd(system, easting, northing)
    assert system.area_of_use
    west, south, east, north = np.add(system.area_of_use.bounds, [-_MARGIN, -_MARGIN, _MARGIN, _MARGIN])
    inside = (south <= latitude) & (latitude <= north) & (west <= longitude) & (longitude <= east)
    return np.where(inside, latitude, np.nan), np.where(inside, longitude, np.nan)


def from_named(name: str, eastward: ArrayLike, northward: ArrayLike) -> Degrees | None:
    """From the system that a GIS names, such as EPSG:6677. None if it is unknown, or has another country's datum."""
    from pyproj import CRS
    from pyproj.exceptions import ProjError

    try:
        system = CRS.from_user_input(name)
        is_known = system.geodetic_crs and system.geodetic_crs.name.startswith(("JGD", "WGS 84", "Tokyo"))
        return _in_jgd(system, eastward, northward) if is_known else None
    except ProjError:
        return None


def _in_jgd(system: "CRS", eastward: ArrayLike, northward: ArrayLike) -> Degrees:
    from pyproj import Transformer

    assert system.geodetic_crs
    unprojected = Transformer.from_crs(system, system.geodetic_crs, always_xy=True)
    longitude, latitude = map(np.asarray, unprojected.transform(_listed(eastward), _listed(northward)))
    return from_tokyo(latitude, longitude) if system.geodetic_crs.name == "Tokyo" else (latitude, longitude)


def _listed(values: ArrayLike) -> list[float]:
    """pyproj takes an array of one element for a number."""
    return list(np.asarray(values, dtype=np.float64).ravel().tolist())
