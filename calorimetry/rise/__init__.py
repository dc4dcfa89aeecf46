"""The corrected temperature rise θ: from two temperatures or a trace, with the tests of a trace."""
