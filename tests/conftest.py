import pytest
from hypothesis import HealthCheck, settings

from retrofit.rulebook import load_rules

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def book():
    return load_rules()
