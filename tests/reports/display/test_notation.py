from reports.display.document.notation import in_symbols


def marks(text):
    return [(part["text"], part["sup"]) for part in text if part.get("sup")]


def test_a_gost_sheet_writes_the_basis_above_its_own_symbols():
    formula = "q_p,net,ar = q_V,gr,d × (1 − M_ar / 100) − 212.2 × H_d − Q_S − M_ad"
    assert marks(in_symbols(formula, "gost")) == [("Q", "r"), ("Q", "d"), ("W", "r"), ("H", "d"), ("W", "a")]
    assert marks(in_symbols("q_b = VM_d", "gost")) == [("Q", "a"), ("V", "d")]
    assert marks(in_symbols(formula, "iso")) == []
