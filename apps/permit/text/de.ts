import type { Text } from "./en.ts";

/** Model-translated. No native speaker has checked it. */
export const de: Text = {
  locale: "de-DE",
  council: "Stadt Exampleton",
  service: "Bewohnerparkausweis",
  fictional: "Exampleton ist eine erfundene Stadt. Dieser Dienst stellt keine echten Ausweise aus.",
  continue: "Weiter",
  save: "Speichern und später fortsetzen",
  yes: { value: "yes", label: "Ja" },
  no: { value: "no", label: "Nein" },

  titles: {
    main: "Parkausweis für Bewohner beantragen",
    zone: "Wo wohnen Sie?",
    ineligible: "Sie können keinen Parkausweis erhalten",
    name: "Ihr vollständiger Name",
    born: "Ihr Geburtsdatum",
    address: "Ihre Anschrift",
    email: "Ihre E-Mail-Adresse",
    tasks: "Ihr Antrag",
    texts: "Möchten Sie eine SMS, wenn der Ausweis fertig ist?",
    shared: "Nutzt noch jemand den Ausweis?",
    otherName: "Vollständiger Name der Person",
    otherAddress: (name) => `Anschrift von ${name}`,
    vehicles: "Ihre Fahrzeuge",
    starts: "Beginn der Gültigkeit",
    proof: "Wohnsitznachweis",
    electric: (plate) => `Fährt ${plate} rein elektrisch?`,
    street: "In welcher Straße parken Sie meistens?",
    declaration: "Erklärung",
    case: "Ihr Antrag",
    check: "Ihre Angaben im Überblick",
    done: "Antrag gesendet",
    saved: "Ihre Angaben sind gespeichert",
  },
  tasks: {
    you: "Zu Ihrer Person",
    other: "Weitere Person",
    permit: "Fahrzeuge und Beginn",
    proof: "Unterlagen",
  },

  main: {
    lead: "Wenn Sie in einer Parkzone von Exampleton wohnen, dürfen Sie mit dem Ausweis 12 Monate lang auf deren Bewohnerparkplätzen parken.",
    youNeed: "Das brauchen Sie",
    needs: [
      "die Kennzeichen Ihrer Fahrzeuge, höchstens 3",
      "eine Rechnung oder einen Kontoauszug mit Ihrer Anschrift, als Foto oder PDF",
    ],
    time: "Der Antrag dauert etwa 5 Minuten. Sie können ihn speichern und später fortsetzen.",
    start: "Jetzt beginnen",
  },
  zone: {
    hint: "Ihre Zone steht auf den Parkschildern in Ihrer Straße.",
    choice: (id, name) => `Zone ${id}, ${name}`,
    summaryLabel: "Parkzone",
    elsewhere: "Woanders",
    messages: { requiredChoice: "Wählen Sie aus, wo Sie wohnen" },
  },
  ineligible:
    "Den Ausweis erhält nur, wer in einer Parkzone von Exampleton wohnt. Außerhalb der Zonen parken Sie ohne Ausweis. Innerhalb können Sie die Plätze mit Parkschein nutzen.",
  name: {
    hint: "So, wie er auf Ihrem Wohnsitznachweis steht.",
    messages: { required: "Geben Sie Ihren vollständigen Namen ein" },
  },
  born: {
    hint: "Zum Beispiel 27 3 1985",
    inFuture: "Ihr Geburtsdatum muss in der Vergangenheit liegen",
    tooYoung: "Für den Antrag müssen Sie mindestens 17 Jahre alt sein",
    messages: { required: "Geben Sie Ihr Geburtsdatum ein" },
  },
  email: {
    hint: "Wir nutzen sie nur, um Ihnen zu diesem Antrag zu schreiben.",
    messages: { required: "Geben Sie Ihre E-Mail-Adresse ein" },
  },
  texts: { phone: "Mobilnummer", messages: { requiredChoice: "Wählen Sie Ja, wenn Sie eine SMS möchten" } },
  shared: {
    hint: "Zum Beispiel eine Partnerin oder ein Pfleger mit demselben Fahrzeug.",
    messages: { requiredChoice: "Wählen Sie Ja, wenn noch jemand den Ausweis nutzt" },
  },
  otherName: { messages: { required: "Geben Sie den vollständigen Namen der Person ein" } },
  vehicle: {
    plate: "Kennzeichen",
    forPlate: { hint: "Zum Beispiel AB12 CDE", messages: { required: "Geben Sie das Kennzeichen ein" } },
    notPlate: "Geben Sie ein Kennzeichen aus 2 bis 10 Buchstaben und Ziffern ein, etwa AB12 CDE",
    model: "Marke und Farbe",
    forModel: { hint: "Zum Beispiel blauer Fiat", messages: { required: "Geben Sie Marke und Farbe ein" } },
  },
  vehicles: {
    hint: "Ein Ausweis gilt für bis zu 3 Fahrzeuge.",
    twice: "Zwei Fahrzeuge haben dasselbe Kennzeichen. Ändern oder entfernen Sie eines",
    messages: {
      item: "Fahrzeug {number}",
      addFirst: "Fahrzeug hinzufügen",
      addAnother: "Weiteres Fahrzeug hinzufügen",
      requiredItem: "Fügen Sie mindestens ein Fahrzeug hinzu",
    },
  },
  electric: { hint: "Für ein Fahrzeug ohne Benzin- oder Dieselmotor ist die Gebühr niedriger." },
  street: {
    hint: "Geben Sie den Namen oder einen Teil davon ein. Die Straße muss in Ihrer Zone liegen.",
    summaryLabel: "Übliche Straße",
  },
  fee: "Gebühr für 12 Monate",
  declaration: {
    label: "Ich wohne an dieser Anschrift, halte dort diese Fahrzeuge, und meine Angaben stimmen",
    summaryLabel: "Erklärung",
    messages: { requiredTick: "Kreuzen Sie das Kästchen an, um die Erklärung abzugeben" },
  },
  starts: {
    hint: (example) => `Heute oder in den nächsten 60 Tagen. Zum Beispiel ${example}`,
    messages: { required: "Geben Sie ein, ab wann der Ausweis gelten soll" },
  },
  proof: {
    hint: "Eine Rechnung oder ein Kontoauszug aus den letzten 3 Monaten. Sie können bis zu 3 PDF-, JPEG- oder PNG-Dateien mit je höchstens 5 MB hinzufügen.",
    messages: {
      requiredFile: "Wählen Sie eine Datei, die Ihre Anschrift zeigt",
      fileWrongType: "Die Datei muss eine PDF-, JPEG- oder PNG-Datei sein",
    },
  },
  check: {
    declaration: "Senden Sie jetzt Ihren Antrag",
    promise:
      "Sie erhalten Ihre Angaben per E-Mail. Die Gebühr zahlen Sie nur, wenn wir den Antrag bewilligen.",
    submit: "Bestätigen und senden",
  },
  done: {
    reference: "Ihr Aktenzeichen lautet",
    download: "Eingangsbestätigung herunterladen (Textdatei)",
    track: "Stand Ihres Antrags ansehen",
    next: "So geht es weiter",
    reply: (email) =>
      `Wir prüfen Ihren Wohnsitznachweis und schreiben innerhalb von 5 Werktagen an ${email}.`,
    notYet: "Parken Sie erst auf Bewohnerparkplätzen, wenn Sie Ihren Ausweis haben.",
  },
  receipt: {
    title: "Eingangsbestätigung für Ihren Antrag auf einen Parkausweis",
    reference: "Aktenzeichen",
    received: "Eingegangen",
    unknown:
      "Unter dieser Adresse gibt es keine Eingangsbestätigung. Prüfen Sie, ob Sie den ganzen Link kopiert haben.",
  },
  status: {
    sent: "Eingegangen",
    returned: "Zur Änderung zurückgegeben",
    approved: "Bewilligt",
    refused: "Abgelehnt",
  },
  news: {
    sent: "Ihr Antrag liegt uns vor. Wir antworten innerhalb von 5 Werktagen.",
    returned: "Bitte ändern Sie einige Angaben und senden Sie den Antrag erneut.",
    approved: "Wir haben Ihren Antrag bewilligt. Ausweis und Rechnung kommen mit der Post.",
    refused: "Wir haben Ihren Antrag aus diesem Grund abgelehnt:",
  },
  case: {
    amend: "Ändern und erneut senden",
    renew: "Diesen Ausweis verlängern",
    history: "Verlauf",
    movedOn: "Der Stand dieses Antrags hat sich inzwischen geändert. Deshalb wurde nichts übernommen.",
    greeting: (name) => `Guten Tag ${name},`,
    link: "Ihren Antrag finden Sie unter diesem Link. Wer ihn hat, kann Ihre Angaben sehen. Geben Sie ihn nicht weiter.",
  },
  saved: {
    keep: (date) =>
      `Kopieren Sie diesen Link oder setzen Sie ein Lesezeichen. Er öffnet Ihren Antrag bis zum ${date} auf jedem Gerät.`,
    private: "Wer den Link hat, kann Ihre Angaben sehen. Geben Sie ihn deshalb nicht weiter.",
    goOn: "Antrag fortsetzen",
  },
};
