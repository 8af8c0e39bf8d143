import type { Messages } from "./en.ts";

/** Portuguese, as written in Brazil. Model-translated. */
export const pt: Messages = {
  back: "Voltar",
  continue: "Continuar",
  startAgain: "Começar de novo",
  change: "Alterar",
  remove: "Remover",
  addFirst: "Adicionar",
  addAnother: "Adicionar outro item",
  optional: "opcional",
  choose: "Escolha…",
  yes: "Sim",
  no: "Não",
  day: "Dia",
  month: "Mês",
  year: "Ano",
  notProvided: "Não informado",
  concealed: "Informado, e oculto para sua segurança",
  privateKept: "Você já respondeu. Deixe em branco para manter sua resposta.",
  privateRemove: "Remover minha resposta",
  fileKept: "Arquivo enviado: {name} ({size}). Escolha outro para substituí-lo.",
  fileRemove: "Remover {name}",

  errorPrefix: "Erro: ",
  errorSummary: "Há um problema",
  required: "Preencha o campo “{label}”",
  requiredChoice: "Selecione uma resposta para “{label}”",
  requiredTick: "Marque “{label}” para continuar",
  requiredFile: "Escolha um arquivo para “{label}”",
  requiredItem: "Adicione pelo menos um item a “{label}”",
  invalid: "Verifique sua resposta em “{label}”",
  invalidItem: "Altere ou remova o item {number} de “{label}”",
  notOnOffer: "Selecione uma das opções de “{label}”",
  tooShort: "O campo “{label}” deve ter pelo menos {min, plural, one {# caractere} other {# caracteres}}",
  tooLong: "O campo “{label}” deve ter no máximo {max, plural, one {# caractere} other {# caracteres}}",
  notEmail: "O campo “{label}” deve ser um endereço de e-mail, como nome@example.com",
  notNumber: "O campo “{label}” deve ser um número, como {example}",
  ambiguousNumber:
    "O campo “{label}” pode ser lido de duas formas. Use “{mark}” como separador decimal, como em {example}",
  notWhole: "O campo “{label}” deve ser um número inteiro",
  tooManyDecimals:
    "O campo “{label}” pode ter no máximo {decimals, plural, one {# casa decimal} other {# casas decimais}}",
  tooManyDigits: "O campo “{label}” tem dígitos demais",
  tooSmall: "O campo “{label}” deve ser {min} ou mais",
  tooLarge: "O campo “{label}” deve ser {max} ou menos",
  missingDay: "Falta o dia em “{label}”",
  missingMonth: "Falta o mês em “{label}”",
  missingYear: "Falta o ano em “{label}”",
  shortYear: "O ano em “{label}” deve ter 4 dígitos, para que o século fique claro",
  notDate: "O campo “{label}” deve ser uma data válida",
  tooEarly: "A data em “{label}” não pode ser anterior a {min}",
  tooLate: "A data em “{label}” não pode ser posterior a {max}",
  tooFew: "O campo “{label}” precisa de pelo menos {min, plural, one {# item} other {# itens}}",
  tooMany: "O campo “{label}” aceita no máximo {max, plural, one {# item} other {# itens}}",
  fileTooLarge: "O arquivo de “{label}” não pode ter mais de {max}",
  fileWrongType: "O arquivo de “{label}” deve ser deste tipo: {accept}",
  fileEmpty: "O arquivo de “{label}” está vazio",
  fileGone: "O arquivo de “{label}” não está mais disponível. Escolha-o novamente",
  hasSign: "O campo “{label}” deve ser apenas um número, sem “{sign}”",
  notMoney: "O campo “{label}” deve ser um valor em dinheiro, como {example}",
  wrongCurrency: "O campo “{label}” deve ser um valor em {currency}, sem “{sign}”",
  ambiguousDate:
    "O campo “{label}” pode ser lido de duas formas. Digite o dia, o mês e o ano cada um em sua caixa",
  otherCalendar: "O campo “{label}” deve seguir o calendário gregoriano, com um ano como {example}",
  notMonth: "O campo “{label}” deve ser um mês e um ano válidos",
  notTime: "O campo “{label}” deve ser um horário, como {example}",
  notBefore: "O campo “{label}” não pode ser anterior a {min}",
  notAfter: "O campo “{label}” não pode ser posterior a {max}",
  notUrl: "O campo “{label}” deve ser um endereço da web, como www.example.org",
  notPhone:
    "O campo “{label}” deve ser um número de telefone com o código de área. Se for de outro país, comece com + e o código do país",
  phoneNeedsCode: "O campo “{label}” deve começar com + e o código do país",
  phoneExtension: "O campo “{label}” deve ser um número de telefone sem ramal",
  fileSeveral: "Escolha apenas um arquivo para “{label}”",
  fileRefused: "Nem todos os arquivos foram adicionados. {reason}",
  filesGone: "{name} não está mais disponível. Remova-o de “{label}” e escolha-o novamente",
  filesKept: "{count, plural, one {# arquivo enviado} other {# arquivos enviados}}: {names}.",

  logIn: "Entrar",
  user: "Nome de usuário",
  password: "Senha",
  loginNeeded: "Entre para continuar.",
  loginExpired: "Sua sessão terminou. Entre para continuar; suas respostas foram mantidas.",
  loginBlank: "Digite seu nome de usuário e sua senha",
  loginWrong: "O nome de usuário ou a senha estão incorretos",
  loginLocked: "Muitas tentativas sem sucesso. Tente novamente {when}",

  problem: "Desculpe, há um problema",
  serverError: "Algo deu errado do nosso lado. Volte e tente novamente.",
  unavailable: "O serviço está indisponível no momento. Volte e tente novamente daqui a pouco.",
  bodyTooLarge:
    "O formulário excede o limite de {limit, plural, one {# byte} other {# bytes}} (limits.bodyBytes).",
  tooManyParams:
    "O formulário excede o limite de {limit, plural, one {# parâmetro} other {# parâmetros}} (limits.params).",
  tooManyFiles:
    "O formulário excede o limite de {limit, plural, one {# arquivo} other {# arquivos}} (limits.files).",
  uploadsTooLarge:
    "O envio excede em muito o limite de {limit, plural, one {# byte} other {# bytes}} por arquivo (limits.fileBytes).",
  notAForm: "Envie o formulário como application/x-www-form-urlencoded ou multipart/form-data.",
  unreadable: "O formulário chegou incompleto ou danificado. Volte e envie-o novamente.",
  stalled: "O formulário demorou demais para chegar. Volte e envie-o novamente.",
  methodNotAllowed: "Este endereço aceita apenas GET, HEAD e POST.",
  postOnly: "Esta etapa só pode ser feita pelo seu botão. Volte e pressione-o.",
  crossSite: "O formulário foi enviado de outro site e por isso foi recusado.",
  addressRefused: "Este serviço não está aberto ao seu endereço de rede.",
  sealBroken:
    "Algumas de suas respostas expiraram ou não puderam ser lidas. Você pode continuar, e elas talvez sejam pedidas novamente.",
  linkExpired:
    "Este link expirou, e as respostas nele foram perdidas. Você pode continuar e digitá-las novamente.",
  pageTooOld:
    "Esta página foi aberta há muito tempo, por isso nada foi feito. Você pode continuar e enviá-la novamente.",
  draftExpired: "Não há respostas salvas neste link. Elas expiraram ou já foram enviadas.",
  draftOfAnother: "Estas respostas salvas pertencem a outra conta.",
  outcomeUnknown:
    "Não conseguimos concluir sua solicitação e não sabemos se ela foi realizada. Ela não foi repetida. Verifique antes de começar de novo.",
  stillRunning:
    "Sua solicitação ainda está em andamento. Recarregue esta página em instantes; ela não será executada duas vezes.",

  skip: "Ir para o conteúdo principal",
  service: "Informações do serviço",
  menu: "Menu",
  language: "Idioma",
  notice: "Importante",

  alreadySentTitle: "Isto já foi enviado",
  alreadySent:
    "As mesmas respostas já foram enviadas, por isso nada foi feito desta vez. Se quiser, você pode enviá-las mais uma vez.",
  sendAsNew: "Enviar como novo",
  alreadyFinal:
    "Isto já foi enviado e só pode ser enviado uma vez. Suas alterações posteriores não foram incluídas.",
  earlierUnknown:
    "Não conseguimos concluir uma solicitação anterior e não sabemos se ela foi realizada. Nada foi feito desta vez. Verifique antes de enviar novamente.",
  actionRanTitle: "Sua solicitação foi realizada",
  actionRan: "Sua solicitação foi realizada, mas algo deu errado depois. Não a envie novamente.",
  pageTooLarge:
    "A página excederia o limite de {limit, plural, one {# byte} other {# bytes}} (limits.pageBytes).",
  tooMuchToPark:
    "Os links desta página precisariam de mais armazenamento do que o limite de {limit, plural, one {# byte} other {# bytes}} (limits.parkedBytes).",
  workingPercent: "{percent}% concluído. Esta página será atualizada sozinha.",
  working: "Isto pode demorar um pouco. Esta página será atualizada sozinha.",
  checkAgain: "Verificar novamente",
  workFailed:
    "Não foi possível concluir o processamento. Você pode voltar às suas respostas e tentar novamente.",
  linkOfAnotherBrowser:
    "Este link foi criado em outro navegador, por isso as respostas nele foram deixadas de fora.",
  draftOfAnotherBrowser: "Estas respostas salvas só abrem no navegador que as salvou, com seus cookies.",

  item: "{label} (item {number})",
  notStarted: "Não iniciado",
  inProgress: "Em andamento",
  completed: "Concluído",
  tasksLeft: "Conclua “{task}” antes de continuar",
};
