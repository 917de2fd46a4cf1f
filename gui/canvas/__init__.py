"""The paper on its desk, and what the pointer and the keys do there."""
