"""Reports as people get them: worded, laid out, sealed and downloaded."""
