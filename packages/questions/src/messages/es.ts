import type { Messages } from "./en.ts";

/** Spanish. Model-translated. */
export const es: Messages = {
  back: "Atrás",
  continue: "Continuar",
  startAgain: "Empezar de nuevo",
  change: "Cambiar",
  remove: "Quitar",
  addFirst: "Añadir",
  addAnother: "Añadir otro elemento",
  optional: "opcional",
  choose: "Elegir…",
  yes: "Sí",
  no: "No",
  day: "Día",
  month: "Mes",
  year: "Año",
  notProvided: "Sin respuesta",
  concealed: "Indicado, y oculto por su seguridad",
  privateKept: "Ya ha respondido. Déjelo en blanco para conservar su respuesta.",
  privateRemove: "Quitar mi respuesta",
  fileKept: "Archivo subido: {name} ({size}). Elija otro para sustituirlo.",
  fileRemove: "Quitar {name}",

  errorPrefix: "Error: ",
  errorSummary: "Hay un problema",
  required: "Rellene el campo «{label}»",
  requiredChoice: "Elija una respuesta para «{label}»",
  requiredTick: "Marque «{label}» para continuar",
  requiredFile: "Elija un archivo para «{label}»",
  requiredItem: "Añada al menos un elemento a «{label}»",
  invalid: "Revise su respuesta a «{label}»",
  invalidItem: "Cambie o quite el elemento {number} de «{label}»",
  notOnOffer: "Elija una de las opciones de «{label}»",
  tooShort: "El campo «{label}» debe tener al menos {min, plural, one {# carácter} other {# caracteres}}",
  tooLong: "El campo «{label}» debe tener como máximo {max, plural, one {# carácter} other {# caracteres}}",
  notEmail: "El campo «{label}» debe ser una dirección de correo electrónico, como nombre@example.com",
  notNumber: "El campo «{label}» debe ser un número, como {example}",
  ambiguousNumber:
    "El campo «{label}» puede leerse de dos maneras. Use «{mark}» como separador decimal, como en {example}",
  notWhole: "El campo «{label}» debe ser un número entero",
  tooManyDecimals:
    "El campo «{label}» puede tener como máximo {decimals, plural, one {# decimal} other {# decimales}}",
  tooManyDigits: "El campo «{label}» tiene demasiados dígitos",
  tooSmall: "El campo «{label}» debe ser {min} o más",
  tooLarge: "El campo «{label}» debe ser {max} o menos",
  missingDay: "Falta el día en «{label}»",
  missingMonth: "Falta el mes en «{label}»",
  missingYear: "Falta el año en «{label}»",
  shortYear: "El año de «{label}» debe tener 4 dígitos, para que el siglo quede claro",
  notDate: "El campo «{label}» debe ser una fecha real",
  tooEarly: "La fecha de «{label}» no puede ser anterior al {min}",
  tooLate: "La fecha de «{label}» no puede ser posterior al {max}",
  tooFew: "El campo «{label}» necesita al menos {min, plural, one {# elemento} other {# elementos}}",
  tooMany: "El campo «{label}» admite como máximo {max, plural, one {# elemento} other {# elementos}}",
  fileTooLarge: "El archivo de «{label}» no puede superar {max}",
  fileWrongType: "El archivo de «{label}» debe ser de este tipo: {accept}",
  fileEmpty: "El archivo de «{label}» está vacío",
  fileGone: "El archivo de «{label}» ya no está disponible. Vuelva a elegirlo",
  hasSign: "El campo «{label}» debe ser solo un número, sin «{sign}»",
  notMoney: "El campo «{label}» debe ser un importe, como {example}",
  wrongCurrency: "El campo «{label}» debe ser un importe en {currency}, sin «{sign}»",
  ambiguousDate:
    "El campo «{label}» puede leerse de dos maneras. Escriba el día, el mes y el año cada uno en su casilla",
  otherCalendar: "El campo «{label}» debe seguir el calendario gregoriano, con un año como {example}",
  notMonth: "El campo «{label}» debe ser un mes y un año reales",
  notTime: "El campo «{label}» debe ser una hora, como {example}",
  notBefore: "El campo «{label}» debe indicar {min} como pronto",
  notAfter: "El campo «{label}» debe indicar {max} como tarde",
  notUrl: "El campo «{label}» debe ser una dirección web, como www.example.org",
  notPhone:
    "El campo «{label}» debe ser un número de teléfono completo. Si es de otro país, empiece por + y su prefijo",
  phoneNeedsCode: "El campo «{label}» debe empezar por + y el prefijo del país",
  phoneExtension: "El campo «{label}» debe ser un número de teléfono sin extensión",
  fileSeveral: "Elija un solo archivo para «{label}»",
  fileRefused: "No se han añadido todos los archivos. {reason}",
  filesGone: "{name} ya no está disponible. Quítelo de «{label}» y vuelva a elegirlo",
  filesKept: "{count, plural, one {# archivo subido} other {# archivos subidos}}: {names}.",

  logIn: "Iniciar sesión",
  user: "Nombre de usuario",
  password: "Contraseña",
  loginNeeded: "Inicie sesión para continuar.",
  loginExpired: "Su sesión ha terminado. Inicie sesión para continuar; sus respuestas se conservan.",
  loginBlank: "Escriba su nombre de usuario y su contraseña",
  loginWrong: "El nombre de usuario o la contraseña no son correctos",
  loginLocked: "Demasiados intentos fallidos. Vuelva a intentarlo {when}",

  problem: "Lo sentimos, hay un problema",
  serverError: "Algo ha fallado por nuestra parte. Vuelva atrás e inténtelo de nuevo.",
  unavailable:
    "El servicio no está disponible en este momento. Vuelva atrás e inténtelo de nuevo dentro de un rato.",
  bodyTooLarge:
    "El formulario supera el límite de {limit, plural, one {# byte} other {# bytes}} (limits.bodyBytes).",
  tooManyParams:
    "El formulario supera el límite de {limit, plural, one {# parámetro} other {# parámetros}} (limits.params).",
  tooManyFiles:
    "El formulario supera el límite de {limit, plural, one {# archivo} other {# archivos}} (limits.files).",
  uploadsTooLarge:
    "La subida supera con mucho el límite de {limit, plural, one {# byte} other {# bytes}} por archivo (limits.fileBytes).",
  notAForm: "Envíe el formulario como application/x-www-form-urlencoded o multipart/form-data.",
  unreadable: "El formulario ha llegado incompleto o dañado. Vuelva atrás y envíelo de nuevo.",
  stalled: "El formulario ha tardado demasiado en llegar. Vuelva atrás y envíelo de nuevo.",
  methodNotAllowed: "Esta dirección solo admite GET, HEAD y POST.",
  postOnly: "Este paso solo puede darse con su botón. Vuelva atrás y púlselo.",
  crossSite: "El formulario se envió desde otro sitio, por lo que se ha rechazado.",
  addressRefused: "Este servicio no está abierto a su dirección de red.",
  sealBroken:
    "Algunas de sus respuestas han caducado o no se han podido leer. Puede continuar, y quizá se le pidan de nuevo.",
  linkExpired:
    "Este enlace ha caducado y sus respuestas se han perdido. Puede continuar y escribirlas de nuevo.",
  pageTooOld:
    "Esta página se abrió hace demasiado tiempo, así que no se ha hecho nada. Puede continuar y enviarla de nuevo.",
  draftExpired: "No hay respuestas guardadas en este enlace. Han caducado o ya se han enviado.",
  draftOfAnother: "Estas respuestas guardadas pertenecen a otra cuenta.",
  outcomeUnknown:
    "No hemos podido terminar su solicitud y no sabemos si se ha realizado. No se ha repetido. Compruébelo antes de empezar de nuevo.",
  stillRunning:
    "Su solicitud aún se está procesando. Recargue esta página en un momento; no se ejecutará dos veces.",

  skip: "Saltar al contenido principal",
  service: "Información del servicio",
  menu: "Menú",
  language: "Idioma",
  notice: "Importante",

  alreadySentTitle: "Esto ya se ha enviado",
  alreadySent:
    "Las mismas respuestas ya se enviaron antes, así que esta vez no se ha hecho nada. Si quiere enviarlas otra vez, puede hacerlo.",
  sendAsNew: "Enviar como nuevo",
  alreadyFinal:
    "Esto ya se ha enviado y solo puede enviarse una vez. Sus cambios posteriores no se han incluido.",
  earlierUnknown:
    "No pudimos terminar una solicitud anterior y no sabemos si se realizó. Esta vez no se ha hecho nada. Compruébelo antes de enviarla de nuevo.",
  actionRanTitle: "Su solicitud se ha realizado",
  actionRan: "Su solicitud se ha realizado, pero algo ha fallado después. No vuelva a enviarla.",
  pageTooLarge:
    "La página superaría el límite de {limit, plural, one {# byte} other {# bytes}} (limits.pageBytes).",
  tooMuchToPark:
    "Los enlaces de esta página necesitarían más almacenamiento que el límite de {limit, plural, one {# byte} other {# bytes}} (limits.parkedBytes).",
  workingPercent: "{percent} % completado. Esta página se actualizará sola.",
  working: "Esto puede tardar un poco. Esta página se actualizará sola.",
  checkAgain: "Volver a comprobar",
  workFailed: "No se ha podido terminar el proceso. Puede volver a sus respuestas e intentarlo de nuevo.",
  linkOfAnotherBrowser: "Este enlace se creó en otro navegador, así que se han omitido sus respuestas.",
  draftOfAnotherBrowser:
    "Estas respuestas guardadas solo se abren en el navegador que las guardó, con sus cookies.",

  item: "{label} (elemento {number})",
  notStarted: "Sin empezar",
  inProgress: "En curso",
  completed: "Completado",
  tasksLeft: "Complete «{task}» antes de continuar",
};
