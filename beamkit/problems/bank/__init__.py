"""The problems that come with beamkit. Every module here is found and loaded by itself."""
