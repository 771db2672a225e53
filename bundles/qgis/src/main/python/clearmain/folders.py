"""Where the plugin's own files are."""

from pathlib import Path

PLUGIN = Path(__file__).resolve().parent
ICON = PLUGIN / "icon.svg"

# Clearmain's ordinary distribution.
ENGINE = PLUGIN / "engine"
