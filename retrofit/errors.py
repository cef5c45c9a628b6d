"""The error of a job that cannot run."""


class RetrofitError(Exception):
    """Its message is one line that names the place and the cause."""
