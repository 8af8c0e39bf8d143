import type { Messages } from "./en.ts";

/** French. Model-translated. */
// U+00A0 is the space that French sets beside its punctuation.
export const fr: Messages = {
  back: "Retour",
  continue: "Continuer",
  startAgain: "Recommencer",
  change: "Modifier",
  remove: "Supprimer",
  addFirst: "Ajouter",
  addAnother: "Ajouter un autre élément",
  optional: "facultatif",
  choose: "Choisir…",
  yes: "Oui",
  no: "Non",
  day: "Jour",
  month: "Mois",
  year: "Année",
  notProvided: "Non renseigné",
  concealed: "Renseigné, et masqué pour votre sécurité",
  privateKept: "Vous avez déjà répondu. Laissez ce champ vide pour conserver votre réponse.",
  privateRemove: "Supprimer ma réponse",
  fileKept: "Fichier envoyé\u00a0: {name} ({size}). Choisissez-en un autre pour le remplacer.",
  fileRemove: "Supprimer {name}",

  errorPrefix: "Erreur\u00a0: ",
  errorSummary: "Il y a un problème",
  required: "Remplissez le champ «\u00a0{label}\u00a0»",
  requiredChoice: "Choisissez une réponse pour «\u00a0{label}\u00a0»",
  requiredTick: "Cochez «\u00a0{label}\u00a0» pour continuer",
  requiredFile: "Choisissez un fichier pour «\u00a0{label}\u00a0»",
  requiredItem: "Ajoutez au moins un élément à «\u00a0{label}\u00a0»",
  invalid: "Vérifiez votre réponse à «\u00a0{label}\u00a0»",
  invalidItem: "Modifiez ou supprimez l’élément {number} de «\u00a0{label}\u00a0»",
  notOnOffer: "Choisissez l’une des options proposées pour «\u00a0{label}\u00a0»",
  tooShort:
    "Le champ «\u00a0{label}\u00a0» doit comporter au moins {min, plural, one {# caractère} other {# caractères}}",
  tooLong:
    "Le champ «\u00a0{label}\u00a0» doit comporter au plus {max, plural, one {# caractère} other {# caractères}}",
  notEmail: "Le champ «\u00a0{label}\u00a0» doit contenir une adresse e-mail, par exemple nom@example.com",
  notNumber: "Le champ «\u00a0{label}\u00a0» doit contenir un nombre, par exemple {example}",
  ambiguousNumber:
    "Le champ «\u00a0{label}\u00a0» peut se lire de deux façons. Utilisez «\u00a0{mark}\u00a0» comme séparateur décimal, par exemple {example}",
  notWhole: "Le champ «\u00a0{label}\u00a0» doit contenir un nombre entier",
  tooManyDecimals:
    "Le champ «\u00a0{label}\u00a0» peut comporter au plus {decimals, plural, one {# décimale} other {# décimales}}",
  tooManyDigits: "Le champ «\u00a0{label}\u00a0» comporte trop de chiffres",
  tooSmall: "Le champ «\u00a0{label}\u00a0» doit valoir au moins {min}",
  tooLarge: "Le champ «\u00a0{label}\u00a0» doit valoir au plus {max}",
  missingDay: "Il manque le jour dans «\u00a0{label}\u00a0»",
  missingMonth: "Il manque le mois dans «\u00a0{label}\u00a0»",
  missingYear: "Il manque l’année dans «\u00a0{label}\u00a0»",
  shortYear: "L’année dans «\u00a0{label}\u00a0» doit comporter 4 chiffres, pour que le siècle soit clair",
  notDate: "Le champ «\u00a0{label}\u00a0» doit contenir une date qui existe",
  tooEarly: "La date dans «\u00a0{label}\u00a0» ne doit pas précéder le {min}",
  tooLate: "La date dans «\u00a0{label}\u00a0» ne doit pas dépasser le {max}",
  tooFew: "Il faut au moins {min, plural, one {# élément} other {# éléments}} pour «\u00a0{label}\u00a0»",
  tooMany: "Il faut au plus {max, plural, one {# élément} other {# éléments}} pour «\u00a0{label}\u00a0»",
  fileTooLarge:
    "{name} est trop volumineux. Le fichier pour «\u00a0{label}\u00a0» ne doit pas dépasser {max}",
  fileWrongType:
    "{name} ne peut pas être utilisé. Le fichier pour «\u00a0{label}\u00a0» doit être de ce type\u00a0: {accept}",
  fileEmpty: "{name} est vide. Choisissez un autre fichier pour «\u00a0{label}\u00a0»",
  fileGone: "{name}, le fichier pour «\u00a0{label}\u00a0», n’est plus disponible. Choisissez-le à nouveau",
  hasSign: "Le champ «\u00a0{label}\u00a0» doit contenir un nombre seul, sans «\u00a0{sign}\u00a0»",
  notMoney: "Le champ «\u00a0{label}\u00a0» doit contenir un montant, par exemple {example}",
  wrongCurrency:
    "Le champ «\u00a0{label}\u00a0» doit contenir un montant en {currency}, sans «\u00a0{sign}\u00a0»",
  ambiguousDate:
    "Le champ «\u00a0{label}\u00a0» peut se lire de deux façons. Saisissez le jour, le mois et l’année chacun dans sa case",
  otherCalendar:
    "Le champ «\u00a0{label}\u00a0» doit suivre le calendrier grégorien, avec une année comme {example}",
  notMonth: "Le champ «\u00a0{label}\u00a0» doit contenir un mois et une année qui existent",
  notTime: "Le champ «\u00a0{label}\u00a0» doit contenir une heure, par exemple {example}",
  notBefore: "Le champ «\u00a0{label}\u00a0» doit indiquer {min} au plus tôt",
  notAfter: "Le champ «\u00a0{label}\u00a0» doit indiquer {max} au plus tard",
  notUrl: "Le champ «\u00a0{label}\u00a0» doit contenir une adresse web, par exemple www.example.org",
  notPhone:
    "Le champ «\u00a0{label}\u00a0» doit contenir un numéro de téléphone complet. Pour un autre pays, commencez par + et son indicatif",
  phoneNeedsCode: "Le champ «\u00a0{label}\u00a0» doit commencer par + et l’indicatif du pays",
  phoneExtension: "Le champ «\u00a0{label}\u00a0» doit contenir un numéro de téléphone sans numéro de poste",
  fileSeveral: "Choisissez un seul fichier pour «\u00a0{label}\u00a0»",
  fileRefused: "Certains fichiers n’ont pas été ajoutés. {reason}",
  filesGone:
    "{name} n’est plus disponible. Supprimez-le de «\u00a0{label}\u00a0», puis choisissez-le à nouveau",
  filesKept: "{count, plural, one {# fichier envoyé} other {# fichiers envoyés}}\u00a0: {names}.",

  logIn: "Se connecter",
  user: "Nom d’utilisateur",
  password: "Mot de passe",
  loginNeeded: "Connectez-vous pour continuer.",
  loginExpired:
    "Votre session a pris fin. Connectez-vous pour continuer\u00a0; vos réponses sont conservées.",
  loginBlank: "Saisissez votre nom d’utilisateur et votre mot de passe",
  loginWrong: "Le nom d’utilisateur ou le mot de passe est incorrect",
  loginLocked: "Trop de tentatives ont échoué. Réessayez {when}",

  problem: "Désolé, il y a un problème",
  serverError: "Une erreur s’est produite de notre côté. Revenez en arrière et réessayez.",
  unavailable: "Le service est indisponible pour le moment. Revenez en arrière et réessayez dans un instant.",
  bodyTooLarge:
    "Le formulaire dépasse la limite de {limit, plural, one {# octet} other {# octets}} (limits.bodyBytes).",
  tooManyParams:
    "Le formulaire dépasse la limite de {limit, plural, one {# paramètre} other {# paramètres}} (limits.params).",
  tooManyFiles:
    "Le formulaire dépasse la limite de {limit, plural, one {# fichier} other {# fichiers}} (limits.files).",
  uploadsTooLarge:
    "L’envoi dépasse de loin la limite de {limit, plural, one {# octet} other {# octets}} par fichier (limits.fileBytes).",
  notAForm: "Envoyez le formulaire au format application/x-www-form-urlencoded ou multipart/form-data.",
  unreadable: "Le formulaire est arrivé incomplet ou endommagé. Revenez en arrière et renvoyez-le.",
  stalled: "Le formulaire a mis trop de temps à arriver. Revenez en arrière et renvoyez-le.",
  methodNotAllowed: "Cette adresse n’accepte que GET, HEAD et POST.",
  postOnly: "Cette étape n’est possible qu’avec son bouton. Revenez en arrière et appuyez dessus.",
  crossSite: "Le formulaire a été envoyé depuis un autre site\u00a0; il a donc été refusé.",
  addressRefused: "Ce service n’est pas ouvert à votre adresse réseau.",
  sealBroken:
    "Certaines de vos réponses ont expiré ou sont illisibles. Vous pouvez continuer\u00a0; elles pourront vous être redemandées.",
  linkExpired:
    "Ce lien a expiré et les réponses qu’il contenait sont perdues. Vous pouvez continuer et les saisir à nouveau.",
  pageTooOld:
    "Cette page a été ouverte il y a trop longtemps\u00a0; rien n’a donc été fait. Vous pouvez continuer et la renvoyer.",
  draftExpired: "Aucune réponse n’est enregistrée à ce lien. Elles ont expiré ou ont déjà été envoyées.",
  draftOfAnother: "Ces réponses enregistrées appartiennent à un autre compte.",
  outcomeUnknown:
    "Nous n’avons pas pu terminer votre demande et ne savons pas si elle a abouti. Elle n’a pas été relancée. Vérifiez avant de recommencer.",
  stillRunning:
    "Votre demande est encore en cours de traitement. Rechargez cette page dans un instant\u00a0; elle ne sera pas exécutée deux fois.",

  skip: "Aller au contenu principal",
  service: "Informations sur le service",
  menu: "Menu",
  language: "Langue",
  notice: "Important",

  alreadySentTitle: "Cela a déjà été envoyé",
  alreadySent:
    "Les mêmes réponses ont déjà été envoyées\u00a0; rien n’a donc été fait cette fois. Vous pouvez les renvoyer si vous le souhaitez.",
  sendAsNew: "Envoyer à nouveau",
  alreadyFinal:
    "Cela a déjà été envoyé et ne peut l’être qu’une fois. Vos modifications ultérieures n’ont pas été prises en compte.",
  earlierUnknown:
    "Nous n’avons pas pu terminer une demande précédente et ne savons pas si elle a abouti. Rien n’a été fait cette fois. Vérifiez avant de la renvoyer.",
  actionRanTitle: "Votre demande a abouti",
  actionRan: "Votre demande a été exécutée, mais une erreur s’est produite ensuite. Ne la renvoyez pas.",
  pageTooLarge:
    "La page dépasserait la limite de {limit, plural, one {# octet} other {# octets}} (limits.pageBytes).",
  tooMuchToPark:
    "Les liens de cette page demanderaient plus de stockage que la limite de {limit, plural, one {# octet} other {# octets}} (limits.parkedBytes).",
  workingPercent: "Terminé à {percent}\u00a0%. Cette page se met à jour toute seule.",
  working: "Cela peut prendre un moment. Cette page se met à jour toute seule.",
  checkAgain: "Vérifier à nouveau",
  workFailed: "Le traitement n’a pas pu être terminé. Vous pouvez revenir à vos réponses et réessayer.",
  linkOfAnotherBrowser:
    "Ce lien a été créé dans un autre navigateur\u00a0; les réponses qu’il contient ont donc été écartées.",
  draftOfAnotherBrowser:
    "Ces réponses enregistrées ne s’ouvrent que dans le navigateur qui les a enregistrées, avec ses cookies.",

  item: "{label} (élément {number})",
  notStarted: "Non commencé",
  inProgress: "En cours",
  completed: "Terminé",
  tasksLeft: "Terminez «\u00a0{task}\u00a0» avant de continuer",

  questionChanged: "Cette question a changé depuis votre réponse. Répondez-y à nouveau.",
  answersChanged: "Un élément dont dépend cette question a changé. Répondez-y à nouveau.",
  choiceGone: "L’un de vos choix n’est plus disponible. Vérifiez votre réponse.",
  questionAdded: "Cette page comporte une nouvelle question. Vérifiez vos réponses, puis continuez.",
  editedMeanwhile:
    "Le champ «\u00a0{label}\u00a0» a entre-temps pris la valeur «\u00a0{value}\u00a0». Enregistrez à nouveau pour conserver votre réponse",

  alreadyDone: "Cela avait déjà été fait\u00a0; rien n’a donc été fait cette fois.",
  doAgain: "Le refaire",
  useForNew: "Utiliser ces réponses pour un nouvel envoi",
  cannotTell:
    "Nous ne pouvons pas savoir si cela a déjà été envoyé\u00a0; rien n’a donc été fait. Vérifiez avant de le renvoyer.",
  loggedOut: "Votre session est fermée.",
  loggedIn: "Votre session est ouverte.",
  newerDraft:
    "Ce ne sont pas vos dernières réponses. Vous avez enregistré à nouveau plus tard, avec un autre lien.",
  fileNotKept: "{name} n’a pas été conservé. {reason}",

  wrongType: "Le champ «\u00a0{label}\u00a0» a une valeur du mauvais type. Type attendu\u00a0: {type}",
  was: "Avant\u00a0: {text}",

  notKeptTooLarge: "Il dépasse {max}.",
  notKeptWrongType: "Il doit être de ce type\u00a0: {accept}.",
  notKeptEmpty: "Il est vide.",
  notKeptSeveral: "Un seul fichier peut être choisi.",
  anyImage: "image",
  anyAudio: "audio",
  anyVideo: "vidéo",
  anyText: "texte",
  needsMoreFiles:
    "Il faut au moins {min, plural, one {# fichier} other {# fichiers}} pour «\u00a0{label}\u00a0»",
  needsFewerFiles:
    "Il faut au plus {max, plural, one {# fichier} other {# fichiers}} pour «\u00a0{label}\u00a0». Supprimez les autres",

  needsMoreChoices:
    "Choisissez au moins {min, plural, one {# option} other {# options}} pour «\u00a0{label}\u00a0»",
  needsFewerChoices:
    "Choisissez au plus {max, plural, one {# option} other {# options}} pour «\u00a0{label}\u00a0»",
  exclusiveChoice:
    "Pour «\u00a0{label}\u00a0», choisissez soit «\u00a0{choice}\u00a0», soit d’autres options, mais pas les deux",

  searchHint: "Saisissez ce que vous cherchez, puis continuez.",
  searchNone:
    "Aucun résultat pour «\u00a0{text}\u00a0». Vérifiez l’orthographe ou essayez d’autres mots pour «\u00a0{label}\u00a0»",
  searchMatches: "Choisissez un résultat pour «\u00a0{text}\u00a0»",
  searchMore: "Il y a d’autres résultats que ces {count}. Précisez votre recherche.",

  addressLine1: "Numéro et voie",
  addressLine2: "Complément d’adresse",
  addressTown: "Ville",
  addressSuburb: "Localité",
  addressDistrict: "District",
  addressRegion: "Région",
  addressProvince: "Province",
  addressState: "État",
  addressCounty: "Comté",
  addressPrefecture: "Préfecture",
  addressEmirate: "Émirat",
  addressParish: "Paroisse",
  addressIsland: "Île",
  addressDepartment: "Département",
  addressPostcode: "Code postal",
  addressZip: "Code ZIP",
  addressPin: "Code postal (PIN)",
  addressEircode: "Eircode",
  addressMissing: "Remplissez le champ «\u00a0{part}\u00a0» de «\u00a0{label}\u00a0»",
  notPostcode:
    "Le champ «\u00a0{part}\u00a0» de «\u00a0{label}\u00a0» doit être complet et valide, par exemple {example}",

  search: "Rechercher",
  searchTable: "Texte à rechercher",
  showAll: "Tout afficher",
  rowsShown: "Résultats {first} à {last} sur {total}",
  noRows: "Il n’y a rien à afficher.",
  noRowsFound: "Aucun résultat pour «\u00a0{text}\u00a0».",
  selectRow: "Sélectionner",
  pages: "Pages",
  pageNumber: "Page {number}",
  previousPage: "Précédent",
  nextPage: "Suivant",

  progress: "Progression",
  progressPart: "Étape {number} sur {total}",
  otherAnswers: "Autres réponses",
  itemCount: "{count, plural, one {# élément} other {# éléments}}",
  loginBlankAs: "Remplissez le champ «\u00a0{label}\u00a0» et saisissez votre mot de passe",
  loginWrongAs: "Le champ «\u00a0{label}\u00a0» ou le mot de passe est incorrect",
  pageNotFound: "Il n’y a pas de page à cette adresse. Voici la page d’accueil.",
  or: "ou",
};
