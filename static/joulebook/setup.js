// The guided start proposes the browser's time zone, and the laboratory's unit for the certificate.
(() => {
  const fields = document.currentScript.closest("form").elements;
  const zone = fields["laboratory-time_zone"];
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  if ([...(zone?.options ?? [])].some(({ value }) => value === timeZone)) zone.value = timeZone;

  fields["laboratory-value_unit"]?.addEventListener("change", ({ target }) => {
    // A value that is already typed keeps its unit.
    if (fields["lot-unit"] && !fields["lot-benzoic_acid_j_g"].value) fields["lot-unit"].value = target.value;
  });
})();
