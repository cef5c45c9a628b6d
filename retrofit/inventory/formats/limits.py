"""The largest inputs that are read. All are above real use; past them a file is refused."""

MAX_FILE_BYTES = 2 * 2**30
MAX_UNPACKED_BYTES = 4 * 2**30
MAX_ARCHIVED_FILES = 1_000
MAX_ARCHIVED_BYTES = 2 * 2**30
MAX_ROWS = 10_000_000
MAX_COLUMNS = 2_000
MAX_CELLS = 500_000_000
MAX_CELL = 131_072
