"use strict";
byId("runs").onchange = ({ target }) => {
  const query = new URLSearchParams(location.search);
  query.set("run", target.value);
  query.delete("page");
  location.search = query;
};
for (const select of all("#finding select")) select.onchange = () => select.form.submit();
for (const button of all("[data-withdraw]")) {
  const { withdraw: rule, revision } = button.dataset;
  button.onclick = telling(async () => {
    if ((await ask(`${button.textContent}: ${rule}`, ["remove", "cancel"])) !== "remove") return;
    await api("withdraw", {}, { rule, revision });
    location.reload();
  });
}

const signing = byId("signing");
if (signing) {
  // One person signs many rules in a sitting.
  const [fields, now] = [signing.elements, new Date()];
  fields.name.value ||= sessionStorage.getItem("signer") ?? "";
  fields.date.value ||= new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  const save = telling(async () => {
    const { rule, fingerprint, revision } = page;
    const { faults } = await api("sign", {}, { rule, fingerprint, revision, ...Object.fromEntries(new FormData(signing)) });
    for (const field of all("input", signing)) {
      byId(`fault-${field.name}`).textContent = faults[field.name] ?? "";
      field.setAttribute("aria-invalid", field.name in faults);
    }
    if (Object.keys(faults).length) return signing.querySelector("[aria-invalid=true]").focus();
    sessionStorage.setItem("signer", fields.name.value);
    location.reload();
  });
  signing.onsubmit = async (event) => {
    event.preventDefault();
    event.submitter.disabled = true;
    await save();
    event.submitter.disabled = false;
  };
}
