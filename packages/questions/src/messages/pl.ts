import type { Messages } from "./en.ts";

/** Polish. Model-translated. */
export const pl: Messages = {
  back: "Wstecz",
  continue: "Dalej",
  startAgain: "Zacznij od nowa",
  change: "Zmień",
  remove: "Usuń",
  addFirst: "Dodaj",
  addAnother: "Dodaj kolejną pozycję",
  optional: "opcjonalnie",
  choose: "Wybierz…",
  yes: "Tak",
  no: "Nie",
  day: "Dzień",
  month: "Miesiąc",
  year: "Rok",
  notProvided: "Nie podano",
  concealed: "Podano i ukryto ze względów bezpieczeństwa",
  privateKept: "Odpowiedź została już podana. Zostaw pole puste, aby ją zachować.",
  privateRemove: "Usuń moją odpowiedź",
  fileKept: "Przesłano: {name} ({size}). Wybierz inny plik, aby go zastąpić.",
  fileRemove: "Usuń {name}",

  errorPrefix: "Błąd: ",
  errorSummary: "Wystąpił problem",
  required: "Wypełnij pole „{label}”",
  requiredChoice: "Wybierz odpowiedź w polu „{label}”",
  requiredTick: "Zaznacz „{label}”, aby przejść dalej",
  requiredFile: "Wybierz plik w polu „{label}”",
  requiredItem: "Dodaj co najmniej jedną pozycję do listy „{label}”",
  invalid: "Sprawdź odpowiedź w polu „{label}”",
  invalidItem: "Zmień lub usuń pozycję {number} na liście „{label}”",
  notOnOffer: "Wybierz jedną z dostępnych opcji w polu „{label}”",
  tooShort:
    "Pole „{label}” musi mieć co najmniej {min, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}",
  tooLong:
    "Pole „{label}” może mieć najwyżej {max, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}",
  notEmail: "Pole „{label}” musi zawierać adres e-mail, np. nazwa@example.com",
  notNumber: "Pole „{label}” musi zawierać liczbę, np. {example}",
  ambiguousNumber:
    "Pole „{label}” można odczytać na dwa sposoby. Użyj „{mark}” jako separatora dziesiętnego, np. {example}",
  notWhole: "Pole „{label}” musi zawierać liczbę całkowitą",
  tooManyDecimals:
    "Pole „{label}” może mieć najwyżej {decimals, plural, one {# miejsce} few {# miejsca} many {# miejsc} other {# miejsca}} po przecinku",
  tooManyDigits: "Pole „{label}” ma za dużo cyfr",
  tooSmall: "Wartość w polu „{label}” musi wynosić co najmniej {min}",
  tooLarge: "Wartość w polu „{label}” może wynosić najwyżej {max}",
  missingDay: "W polu „{label}” brakuje dnia",
  missingMonth: "W polu „{label}” brakuje miesiąca",
  missingYear: "W polu „{label}” brakuje roku",
  shortYear: "Rok w polu „{label}” musi mieć 4 cyfry, aby było wiadomo, o który wiek chodzi",
  notDate: "Pole „{label}” musi zawierać prawidłową datę",
  tooEarly: "Data w polu „{label}” nie może być wcześniejsza niż {min}",
  tooLate: "Data w polu „{label}” nie może być późniejsza niż {max}",
  tooFew:
    "Pole „{label}” musi zawierać co najmniej {min, plural, one {# pozycję} few {# pozycje} many {# pozycji} other {# pozycji}}",
  tooMany:
    "Pole „{label}” może zawierać najwyżej {max, plural, one {# pozycję} few {# pozycje} many {# pozycji} other {# pozycji}}",
  fileTooLarge: "Plik {name} jest za duży. Plik w polu „{label}” nie może być większy niż {max}",
  fileWrongType: "Nie można użyć pliku {name}. Plik w polu „{label}” musi być typu: {accept}",
  fileEmpty: "Plik {name} jest pusty. Wybierz inny plik w polu „{label}”",
  fileGone: "Plik {name} w polu „{label}” nie jest już dostępny. Wybierz go ponownie",
  hasSign: "Pole „{label}” musi zawierać samą liczbę, bez „{sign}”",
  notMoney: "Pole „{label}” musi zawierać kwotę, np. {example}",
  wrongCurrency: "Pole „{label}” musi zawierać kwotę w {currency}, bez „{sign}”",
  ambiguousDate: "Pole „{label}” można odczytać na dwa sposoby. Wpisz dzień, miesiąc i rok w osobnych polach",
  otherCalendar: "Pole „{label}” musi być zgodne z kalendarzem gregoriańskim, z rokiem takim jak {example}",
  notMonth: "Pole „{label}” musi zawierać prawidłowy miesiąc i rok",
  notTime: "Pole „{label}” musi zawierać godzinę, np. {example}",
  notBefore: "Pole „{label}” nie może wskazywać terminu wcześniejszego niż {min}",
  notAfter: "Pole „{label}” nie może wskazywać terminu późniejszego niż {max}",
  notUrl: "Pole „{label}” musi zawierać adres strony, np. www.example.org",
  notPhone:
    "Pole „{label}” musi zawierać pełny numer telefonu. Numer z innego kraju zacznij od + i numeru kierunkowego",
  phoneNeedsCode: "Pole „{label}” musi zaczynać się od + i numeru kierunkowego kraju",
  phoneExtension: "Pole „{label}” musi zawierać numer telefonu bez numeru wewnętrznego",
  fileSeveral: "Wybierz tylko jeden plik w polu „{label}”",
  fileRefused: "Nie wszystkie pliki zostały dodane. {reason}",
  filesGone: "Plik {name} nie jest już dostępny. Usuń go z pola „{label}” i wybierz ponownie",
  filesKept:
    "Przesłano {count, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}: {names}.",

  logIn: "Zaloguj się",
  user: "Nazwa użytkownika",
  password: "Hasło",
  loginNeeded: "Zaloguj się, aby kontynuować.",
  loginExpired: "Sesja wygasła. Zaloguj się, aby kontynuować; Twoje odpowiedzi zostały zachowane.",
  loginBlank: "Wpisz nazwę użytkownika i hasło",
  loginWrong: "Nazwa użytkownika lub hasło są nieprawidłowe",
  loginLocked: "Zbyt wiele nieudanych prób. Spróbuj ponownie {when}",

  problem: "Przepraszamy, wystąpił problem",
  serverError: "Po naszej stronie wystąpił błąd. Wróć i spróbuj ponownie.",
  unavailable: "Usługa jest chwilowo niedostępna. Wróć i spróbuj ponownie za chwilę.",
  bodyTooLarge:
    "Formularz przekracza limit {limit, plural, one {# bajta} other {# bajtów}} (limits.bodyBytes).",
  tooManyParams:
    "Formularz przekracza limit {limit, plural, one {# parametru} other {# parametrów}} (limits.params).",
  tooManyFiles: "Formularz przekracza limit {limit, plural, one {# pliku} other {# plików}} (limits.files).",
  uploadsTooLarge:
    "Przesyłane dane znacznie przekraczają limit {limit, plural, one {# bajta} other {# bajtów}} na plik (limits.fileBytes).",
  notAForm: "Wyślij formularz jako application/x-www-form-urlencoded lub multipart/form-data.",
  unreadable: "Formularz dotarł niekompletny lub uszkodzony. Wróć i wyślij go ponownie.",
  stalled: "Przesyłanie formularza trwało zbyt długo. Wróć i wyślij go ponownie.",
  methodNotAllowed: "Ten adres przyjmuje tylko GET, HEAD i POST.",
  postOnly: "Ten krok można wykonać tylko przyciskiem. Wróć i naciśnij go.",
  crossSite: "Formularz wysłano z innej witryny, dlatego został odrzucony.",
  addressRefused: "Ta usługa nie jest dostępna z Twojego adresu sieciowego.",
  sealBroken:
    "Część odpowiedzi wygasła lub nie dało się ich odczytać. Możesz kontynuować; być może trzeba będzie podać je ponownie.",
  linkExpired:
    "Ten link wygasł, a zawarte w nim odpowiedzi przepadły. Możesz kontynuować i wpisać je ponownie.",
  pageTooOld:
    "Tę stronę otwarto zbyt dawno, więc niczego nie wykonano. Możesz kontynuować i wysłać ją ponownie.",
  draftExpired: "Pod tym linkiem nie ma zapisanych odpowiedzi. Wygasły lub zostały już wysłane.",
  draftOfAnother: "Te zapisane odpowiedzi należą do innego konta.",
  outcomeUnknown:
    "Nie udało się dokończyć Twojego zlecenia i nie wiemy, czy zostało wykonane. Nie ponowiono go. Sprawdź to, zanim zaczniesz od nowa.",
  stillRunning:
    "Twoje zlecenie jest nadal przetwarzane. Odśwież tę stronę za chwilę; nie zostanie wykonane dwa razy.",

  skip: "Przejdź do treści głównej",
  service: "Informacje o usłudze",
  menu: "Menu",
  language: "Język",
  notice: "Ważne",

  alreadySentTitle: "To zostało już wysłane",
  alreadySent:
    "Te same odpowiedzi zostały już wysłane, więc tym razem niczego nie wykonano. Jeśli chcesz, możesz wysłać je jeszcze raz.",
  sendAsNew: "Wyślij jako nowe",
  alreadyFinal:
    "To zostało już wysłane, a można to zrobić tylko raz. Późniejsze zmiany nie zostały uwzględnione.",
  earlierUnknown:
    "Nie udało się dokończyć wcześniejszego zlecenia i nie wiemy, czy zostało wykonane. Tym razem niczego nie wykonano. Sprawdź to, zanim wyślesz je ponownie.",
  actionRanTitle: "Twoje zlecenie zostało wykonane",
  actionRan: "Twoje zlecenie zostało wykonane, ale później wystąpił błąd. Nie wysyłaj go ponownie.",
  pageTooLarge:
    "Strona przekroczyłaby limit {limit, plural, one {# bajta} other {# bajtów}} (limits.pageBytes).",
  tooMuchToPark:
    "Linki na tej stronie przekroczyłyby limit {limit, plural, one {# bajta} other {# bajtów}} pamięci (limits.parkedBytes).",
  workingPercent: "Ukończono {percent}%. Ta strona odświeży się sama.",
  working: "To może chwilę potrwać. Ta strona odświeży się sama.",
  checkAgain: "Sprawdź ponownie",
  workFailed:
    "Nie udało się dokończyć przetwarzania. Możesz wrócić do swoich odpowiedzi i spróbować ponownie.",
  linkOfAnotherBrowser: "Ten link utworzono w innej przeglądarce, więc zawarte w nim odpowiedzi pominięto.",
  draftOfAnotherBrowser:
    "Te zapisane odpowiedzi można otworzyć tylko w przeglądarce, w której je zapisano, z jej plikami cookie.",

  item: "{label} (pozycja {number})",
  notStarted: "Nie rozpoczęto",
  inProgress: "W toku",
  completed: "Ukończono",
  tasksLeft: "Ukończ „{task}”, zanim przejdziesz dalej",

  questionChanged: "To pytanie zmieniło się od czasu Twojej odpowiedzi. Odpowiedz na nie ponownie.",
  answersChanged: "Zmieniło się coś, od czego zależy to pytanie. Odpowiedz na nie ponownie.",
  choiceGone: "Jedna z wybranych opcji nie jest już dostępna. Sprawdź swoją odpowiedź.",
  questionAdded: "Na tej stronie jest nowe pytanie. Sprawdź odpowiedzi i przejdź dalej.",
  editedMeanwhile:
    "Pole „{label}” zmieniono w międzyczasie na „{value}”. Zapisz ponownie, aby zachować swoją odpowiedź",

  alreadyDone: "To zostało już wykonane, więc tym razem niczego nie zrobiono.",
  doAgain: "Wykonaj ponownie",
  useForNew: "Użyj tych odpowiedzi w nowym zgłoszeniu",
  cannotTell:
    "Nie możemy ustalić, czy to zostało już wysłane, więc niczego nie wykonano. Sprawdź to, zanim wyślesz ponownie.",
  loggedOut: "Wylogowano.",
  loggedIn: "Zalogowano.",
  newerDraft: "To nie są Twoje najnowsze odpowiedzi. Później zapisano je ponownie, pod innym linkiem.",
  fileNotKept: "Plik {name} nie został zachowany. {reason}",

  wrongType: "Pole „{label}” ma wartość niewłaściwego typu. Oczekiwany typ: {type}",
  was: "Wcześniej: {text}",

  notKeptTooLarge: "Jest większy niż {max}.",
  notKeptWrongType: "Musi być typu: {accept}.",
  notKeptEmpty: "Jest pusty.",
  notKeptSeveral: "Można wybrać tylko jeden plik.",
  anyImage: "obraz",
  anyAudio: "dźwięk",
  anyVideo: "wideo",
  anyText: "tekst",
  needsMoreFiles:
    "Pole „{label}” musi zawierać co najmniej {min, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}",
  needsFewerFiles:
    "Pole „{label}” może zawierać najwyżej {max, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}. Usuń pozostałe",

  needsMoreChoices:
    "Wybierz co najmniej {min, plural, one {# opcję} few {# opcje} other {# opcji}} w polu „{label}”",
  needsFewerChoices:
    "Wybierz najwyżej {max, plural, one {# opcję} few {# opcje} other {# opcji}} w polu „{label}”",
  exclusiveChoice: "W polu „{label}” wybierz albo „{choice}”, albo inne opcje",

  searchHint: "Wpisz, czego szukasz, i przejdź dalej.",
  searchNone: "Brak wyników dla „{text}”. Sprawdź pisownię lub wpisz inne słowa w polu „{label}”",
  searchMatches: "Wybierz wynik dla „{text}”",
  searchMore: "Wyników jest więcej niż pokazane {count}. Wpisz więcej, aby je zawęzić.",

  addressLine1: "Ulica i numer",
  addressLine2: "Dalszy ciąg adresu",
  addressTown: "Miejscowość",
  addressSuburb: "Dzielnica",
  addressDistrict: "Dystrykt",
  addressRegion: "Region",
  addressProvince: "Prowincja",
  addressState: "Stan",
  addressCounty: "Hrabstwo",
  addressPrefecture: "Prefektura",
  addressEmirate: "Emirat",
  addressParish: "Parafia",
  addressIsland: "Wyspa",
  addressDepartment: "Departament",
  addressPostcode: "Kod pocztowy",
  addressZip: "Kod ZIP",
  addressPin: "Kod pocztowy (PIN)",
  addressEircode: "Eircode",
  addressMissing: "Wypełnij pole „{part}” w części „{label}”",
  notPostcode: "Pole „{part}” w części „{label}” musi być pełne i poprawne, np. {example}",

  search: "Szukaj",
  searchTable: "Szukany tekst",
  showAll: "Pokaż wszystko",
  rowsShown: "Wyniki od {first} do {last} z {total}",
  noRows: "Brak pozycji do pokazania.",
  noRowsFound: "Brak wyników dla „{text}”.",
  selectRow: "Zaznacz",
  pages: "Strony",
  pageNumber: "Strona {number}",
  previousPage: "Poprzednia",
  nextPage: "Następna",

  progress: "Postęp",
  progressPart: "Krok {number} z {total}",
  otherAnswers: "Pozostałe odpowiedzi",
  itemCount: "{count, plural, one {# pozycja} few {# pozycje} other {# pozycji}}",
  loginBlankAs: "Wypełnij pole „{label}” i wpisz hasło",
  loginWrongAs: "Pole „{label}” lub hasło są nieprawidłowe",
  pageNotFound: "Pod tym adresem nie ma strony. To jest strona początkowa.",
  or: "lub",
};
