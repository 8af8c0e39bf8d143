import type { Text } from "./en.ts";

export const de: Text = {
  language: "Deutsch",
  locale: "de-DE",
  council: "Stadt Exampleton",
  service: "Bewohnerparkausweis",
  fictional: "Exampleton ist eine erfundene Stadt. Dieser Dienst stellt keine echten Ausweise aus.",
  continue: "Weiter",
  save: "Speichern und später fortsetzen",

  titles: {
    main: "Parkausweis für Bewohner beantragen",
    zone: "Wo wohnen Sie?",
    ineligible: "Sie können keinen Parkausweis erhalten",
    name: "Ihr vollständiger Name",
    born: "Ihr Geburtsdatum",
    address: "Ihre Anschrift",
    email: "Ihre E-Mail-Adresse",
    vehicle: "Angaben zum Fahrzeug",
    vehicles: "Ihre Fahrzeuge",
    starts: "Beginn der Gültigkeit",
    proof: "Wohnsitznachweis",
    check: "Ihre Angaben im Überblick",
    done: "Antrag gesendet",
    saved: "Ihre Angaben sind gespeichert",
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
    elsewhere: "Woanders",
    messages: { requiredChoice: "Wählen Sie aus, wo Sie wohnen" },
  },
  ineligible: {
    why: "Den Ausweis erhält nur, wer in einer Parkzone von Exampleton wohnt.",
    instead:
      "Außerhalb der Zonen parken Sie ohne Ausweis. Innerhalb können Sie die Plätze mit Parkschein nutzen.",
    change: "Wohnort ändern",
  },
  name: {
    hint: "So, wie er auf Ihrem Wohnsitznachweis steht.",
    messages: { required: "Geben Sie Ihren vollständigen Namen ein" },
  },
  born: {
    hint: "Zum Beispiel 27 3 1985",
    tooYoung: "Für den Antrag müssen Sie mindestens 17 Jahre alt sein",
    messages: { required: "Geben Sie Ihr Geburtsdatum ein" },
  },
  address: {
    street: "Straße und Hausnummer",
    noStreet: "Geben Sie Straße und Hausnummer ein",
    postcode: "Postleitzahl",
    noPostcode: "Geben Sie Ihre Postleitzahl ein",
  },
  email: {
    hint: "Wir nutzen sie nur, um Ihnen zu diesem Antrag zu schreiben.",
    messages: { required: "Geben Sie Ihre E-Mail-Adresse ein" },
  },
  vehicle: {
    plate: "Kennzeichen",
    plateHint: "Zum Beispiel AB12 CDE",
    noPlate: "Geben Sie das Kennzeichen ein",
    notPlate: "Geben Sie ein Kennzeichen aus 2 bis 10 Buchstaben und Ziffern ein, etwa AB12 CDE",
    model: "Marke und Farbe",
    modelHint: "Zum Beispiel blauer Fiat",
    noModel: "Geben Sie Marke und Farbe ein",
  },
  vehicles: {
    hint: "Ein Ausweis gilt für bis zu 3 Fahrzeuge.",
    twice: "Zwei Fahrzeuge haben dasselbe Kennzeichen. Ändern oder entfernen Sie eines",
    messages: {
      addFirst: "Fahrzeug hinzufügen",
      addAnother: "Weiteres Fahrzeug hinzufügen",
      requiredItem: "Fügen Sie mindestens ein Fahrzeug hinzu",
    },
  },
  starts: {
    hint: (example) => `Heute oder in den nächsten 60 Tagen. Zum Beispiel ${example}`,
    messages: { required: "Geben Sie ein, ab wann der Ausweis gelten soll" },
  },
  proof: {
    hint: "Eine Rechnung oder ein Kontoauszug aus den letzten 3 Monaten, als PDF-, JPEG- oder PNG-Datei bis 5 MB.",
    missing: "Wählen Sie eine Datei, die Ihre Anschrift zeigt",
    wrongType: "Die Datei muss eine PDF-, JPEG- oder PNG-Datei sein",
  },
  check: {
    declaration: "Senden Sie jetzt Ihren Antrag",
    promise:
      "Mit dem Senden bestätigen Sie, dass Ihre Angaben stimmen und Sie diese Fahrzeuge an dieser Anschrift halten.",
    submit: "Bestätigen und senden",
  },
  done: {
    reference: "Ihr Aktenzeichen lautet",
    download: "Eingangsbestätigung herunterladen (Textdatei)",
    next: "So geht es weiter",
    reply: (email) =>
      `Wir prüfen Ihren Wohnsitznachweis und schreiben innerhalb von 5 Werktagen an ${email}.`,
    notYet: "Parken Sie erst auf Bewohnerparkplätzen, wenn Sie Ihren Ausweis haben.",
  },
  receipt: {
    title: "Eingangsbestätigung für Ihren Antrag auf einen Parkausweis",
    reference: "Aktenzeichen",
    received: "Eingegangen",
    zone: "Parkzone",
    vehicle: "Fahrzeug",
    unknown:
      "Unter dieser Adresse gibt es keine Eingangsbestätigung. Prüfen Sie, ob Sie den ganzen Link kopiert haben.",
  },
  saved: {
    keep: (date) =>
      `Kopieren Sie diesen Link oder setzen Sie ein Lesezeichen. Er öffnet Ihren Antrag bis zum ${date} auf jedem Gerät.`,
    private: "Wer den Link hat, kann Ihre Angaben sehen. Geben Sie ihn deshalb nicht weiter.",
    goOn: "Antrag fortsetzen",
  },
};
