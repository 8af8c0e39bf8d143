govuk:
  {
    serviceName: Apply for a permit,
    backLink: Back,
    skipLink: Skip to main content,
    errorSummaryTitle: There is a problem,
  }
buttons: { next: Continue, send: Send }
validation: { default: "Check your answer" }
pages:
  stop: { title: You cannot apply }
  you: { title: About you }
  confirm: { title: Check your answers }
  done: { title: Application sent, content: "Your reference is {{ values.reference }}" }
fields:
  zone:
    legend: Where do you live?
    items: { North: { label: North }, South: { label: South }, Elsewhere: { label: Elsewhere } }
  name: { label: Full name }
  born: { legend: Date of birth }
  date-day: { label: Day }
  date-month: { label: Month }
  date-year: { label: Year }
  email: { label: Email address }
  kind:
    legend: Which permit?
    items: { Resident: { label: Resident }, Business: { label: Business } }
  plate: { label: Number plate }
  company: { label: Company name }
