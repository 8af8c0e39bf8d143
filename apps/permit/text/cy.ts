import type { Text } from "./en.ts";

/** Model-translated. No Welsh speaker has checked it, and the footer says so. */
export const cy: Text = {
  locale: "cy-GB",
  council: "Cyngor Exampleton",
  service: "Trwydded barcio i breswylwyr",
  fictional:
    "Tref ddychmygol yw Exampleton. Nid yw’r gwasanaeth hwn yn rhoi trwyddedau go iawn. Cyfieithwyd y Gymraeg gan fodel iaith, ac nid yw siaradwr wedi’i gwirio.",
  continue: "Parhau",
  save: "Cadw a dod yn ôl yn nes ymlaen",
  yes: { value: "yes", label: "Ie" },
  no: { value: "no", label: "Na" },

  titles: {
    main: "Gwneud cais am drwydded barcio i breswylwyr",
    zone: "Ble ydych chi’n byw?",
    ineligible: "Ni allwch gael trwydded i breswylwyr",
    name: "Eich enw llawn",
    born: "Eich dyddiad geni",
    address: "Eich cyfeiriad",
    email: "Eich cyfeiriad e-bost",
    tasks: "Eich cais",
    texts: "Hoffech chi gael neges destun pan fydd y drwydded yn barod?",
    shared: "A fydd unrhyw un yn rhannu’r drwydded gyda chi?",
    otherName: "Enw llawn y person",
    otherAddress: (name) => `Cyfeiriad ${name}`,
    vehicles: "Eich cerbydau",
    starts: "Dyddiad dechrau’r drwydded",
    proof: "Prawf o gyfeiriad",
    electric: (plate) => `A yw ${plate} yn gwbl drydanol?`,
    street: "Ym mha stryd fyddwch chi’n parcio fel arfer?",
    declaration: "Datganiad",
    case: "Eich cais",
    check: "Gwiriwch eich atebion",
    done: "Cais wedi’i anfon",
    saved: "Mae eich atebion wedi’u cadw",
  },
  tasks: {
    you: "Amdanoch chi",
    other: "Cyd-ymgeisydd",
    permit: "Cerbydau a dyddiad dechrau",
    proof: "Dogfennau",
  },

  main: {
    lead: "Os ydych yn byw yn un o barthau parcio Exampleton, mae trwydded yn gadael i chi barcio yn ei fannau i breswylwyr am 12 mis.",
    youNeed: "Beth fydd ei angen arnoch",
    needs: [
      "rhif cofrestru pob cerbyd, hyd at 3",
      "llun neu PDF o fil neu gyfriflen banc sy’n dangos eich cyfeiriad",
    ],
    time: "Mae’n cymryd tua 5 munud. Gallwch gadw eich atebion a dod yn ôl yn nes ymlaen.",
    start: "Dechrau nawr",
  },
  zone: {
    hint: "Mae eich parth ar yr arwyddion parcio yn eich stryd.",
    choice: (id, name) => `Parth ${id}, ${name}`,
    summaryLabel: "Parth parcio",
    elsewhere: "Rhywle arall",
    messages: { requiredChoice: "Dewiswch ble rydych yn byw" },
  },
  ineligible:
    "Dim ond pobl sy’n byw yn un o barthau parcio Exampleton all gael trwydded. Nid oes angen trwydded i barcio y tu allan i’r parthau. Y tu mewn iddynt, gallwch ddefnyddio’r mannau talu ac arddangos.",
  name: {
    hint: "Fel y mae’n ymddangos ar eich prawf o gyfeiriad.",
    messages: { required: "Rhowch eich enw llawn" },
  },
  born: {
    hint: "Er enghraifft, 27 3 1985",
    inFuture: "Rhaid i’ch dyddiad geni fod yn y gorffennol",
    tooYoung: "Rhaid i chi fod yn 17 oed neu’n hŷn i wneud cais",
    messages: { required: "Rhowch eich dyddiad geni" },
  },
  email: {
    hint: "Dim ond i ysgrifennu atoch am y cais hwn y byddwn yn ei ddefnyddio.",
    messages: { required: "Rhowch eich cyfeiriad e-bost" },
  },
  texts: { phone: "Rhif ffôn symudol", messages: { requiredChoice: "Dewiswch a hoffech gael neges destun" } },
  shared: {
    hint: "Er enghraifft, partner neu ofalwr sy’n gyrru’r un cerbyd.",
    messages: { requiredChoice: "Dewiswch a fydd unrhyw un yn rhannu’r drwydded" },
  },
  otherName: { messages: { required: "Rhowch enw llawn y person" } },
  vehicle: {
    plate: "Rhif cofrestru",
    forPlate: { hint: "Er enghraifft, AB12 CDE", messages: { required: "Rhowch y rhif cofrestru" } },
    notPlate: "Rhowch rif cofrestru o 2 i 10 o lythrennau a digidau, fel AB12 CDE",
    model: "Gwneuthuriad a lliw",
    forModel: { hint: "Er enghraifft, Fiat glas", messages: { required: "Rhowch y gwneuthuriad a’r lliw" } },
  },
  vehicles: {
    hint: "Mae trwydded yn ddilys ar gyfer hyd at 3 cherbyd.",
    twice: "Mae gan ddau gerbyd yr un rhif cofrestru. Newidiwch neu dilëwch un",
    messages: {
      item: "Cerbyd {number}",
      addFirst: "Ychwanegu cerbyd",
      addAnother: "Ychwanegu cerbyd arall",
      requiredItem: "Ychwanegwch o leiaf un cerbyd",
    },
  },
  electric: { hint: "Mae’n rhatach parcio cerbyd sydd heb injan betrol na disel." },
  street: {
    hint: "Teipiwch ei henw, neu ran ohono. Rhaid iddi fod yn eich parth.",
    summaryLabel: "Stryd arferol",
  },
  fee: "Ffi am 12 mis",
  declaration: {
    label: "Rwy’n byw yn y cyfeiriad hwn, rwy’n cadw’r cerbydau hyn yno, ac mae fy atebion yn wir",
    summaryLabel: "Datganiad",
    messages: { requiredTick: "Ticiwch y blwch i wneud y datganiad" },
  },
  starts: {
    hint: (example) => `Heddiw neu yn y 60 diwrnod nesaf. Er enghraifft, ${example}`,
    messages: { required: "Rhowch y dyddiad y dylai’r drwydded ddechrau" },
  },
  proof: {
    hint: "Bil neu gyfriflen banc o’r 3 mis diwethaf. Gallwch ychwanegu hyd at 3 ffeil PDF, JPEG neu PNG, hyd at 5 MB yr un.",
    messages: {
      requiredFile: "Dewiswch ffeil sy’n dangos eich cyfeiriad",
      fileWrongType: "Rhaid i’r ffeil fod yn PDF, JPEG neu PNG",
    },
  },
  check: {
    declaration: "Nawr anfonwch eich cais",
    promise:
      "Byddwn yn e-bostio copi o’ch atebion atoch. Dim ond os cymeradwywn eich cais y byddwch yn talu’r ffi.",
    submit: "Derbyn ac anfon",
  },
  done: {
    reference: "Eich cyfeirnod yw",
    download: "Lawrlwytho eich derbynneb (ffeil destun)",
    track: "Gweld hynt eich cais",
    next: "Beth sy’n digwydd nesaf",
    reply: (email) =>
      `Byddwn yn gwirio eich prawf o gyfeiriad ac yn ysgrifennu at ${email} o fewn 5 diwrnod gwaith.`,
    notYet: "Peidiwch â pharcio mewn man i breswylwyr nes bod gennych eich trwydded.",
  },
  receipt: {
    title: "Derbynneb am eich cais am drwydded barcio",
    reference: "Cyfeirnod",
    received: "Derbyniwyd",
    unknown: "Nid oes derbynneb yn y cyfeiriad hwnnw. Gwiriwch eich bod wedi copïo’r ddolen gyfan.",
  },
  status: {
    sent: "Wedi dod i law",
    returned: "Wedi’i ddychwelyd i’w newid",
    approved: "Wedi’i gymeradwyo",
    refused: "Wedi’i wrthod",
  },
  news: {
    sent: "Mae eich cais wedi dod i law, a byddwn yn ateb o fewn 5 diwrnod gwaith.",
    returned: "Mae angen i chi newid rhai atebion ac anfon eich cais eto.",
    approved: "Rydym wedi cymeradwyo eich cais. Byddwn yn postio eich trwydded gyda’r bil.",
    refused: "Rydym wedi gwrthod eich cais, am y rheswm hwn:",
  },
  case: {
    amend: "Newid ac anfon eto",
    renew: "Adnewyddu’r drwydded hon",
    history: "Hanes",
    movedOn: "Mae’r cais hwn wedi symud ymlaen ers i chi ei agor, felly ni newidiwyd dim.",
    greeting: (name) => `Annwyl ${name},`,
    link: "Mae eich cais yn y ddolen hon. Gall unrhyw un sydd â’r ddolen weld eich atebion, felly peidiwch â’i rhannu.",
  },
  saved: {
    keep: (date) =>
      `Copïwch y ddolen hon neu rhowch nod tudalen arni. Mae’n agor eich cais ar unrhyw ddyfais tan ${date}.`,
    private: "Gall unrhyw un sydd â’r ddolen weld eich atebion, felly peidiwch â’i rhannu.",
    goOn: "Parhau â’ch cais",
  },
};
