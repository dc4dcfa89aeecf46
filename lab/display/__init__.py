"""Numbers, messages, charts and PDFs as people read them."""
