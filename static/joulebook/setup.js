// The guided start proposes the browser's time zone.
(() => {
  const field = document.querySelector('[name="laboratory-time_zone"]');
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  if ([...(field?.options ?? [])].some(({ value }) => value === timeZone)) field.value = timeZone;
})();
