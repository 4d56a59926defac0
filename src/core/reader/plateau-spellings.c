#include "plateau-spellings.h"

#include <string.h>

#define LONGEST_WORD 24

/* A verb of two words is listed as one: "readlock" also stands for read-lock and read_lock. */
static const PlateauSpelling spellings[] = {
  { "r rd read reads readitem leggi lettura lies lesen lire leer ler ", PLATEAU_ROLE_VERB,
    PLATEAU_READ },
  { "w wr write writes writeitem scrivi scrittura schreibe schreiben ecrire écrire escribir escrever ",
    PLATEAU_ROLE_VERB, PLATEAU_WRITE },
  { "c com comm cmt commit commits committed ", PLATEAU_ROLE_VERB, PLATEAU_COMMIT },
  { "e end ends eot ", PLATEAU_ROLE_GUESS, PLATEAU_COMMIT },
  { "a ab abt abort aborts aborted rollback rollsback ", PLATEAU_ROLE_VERB, PLATEAU_ABORT },
  { "s sl rl ls lr slock rlock locks lockr readlock lockread sharedlock sharelock lockshared downgrade ",
    PLATEAU_ROLE_VERB, PLATEAU_SHARED_LOCK },
  { "x xl wl lx lw xlock wlock lockx lockw writelock lockwrite exclusivelock lockexclusive upgrade ",
    PLATEAU_ROLE_VERB, PLATEAU_EXCLUSIVE_LOCK },
  { "l lock lockitem ", PLATEAU_ROLE_VERB, PLATEAU_LOCK },
  { "isl islock lockis ", PLATEAU_ROLE_VERB, PLATEAU_IS_LOCK },
  { "ixl ixlock lockix ", PLATEAU_ROLE_VERB, PLATEAU_IX_LOCK },
  { "sixl sixlock locksix ", PLATEAU_ROLE_VERB, PLATEAU_SIX_LOCK },
  { "u unl unlock unlockitem release releases ", PLATEAU_ROLE_VERB, PLATEAU_UNLOCK },
  { "ul ", PLATEAU_ROLE_GUESS, PLATEAU_UNLOCK },
  { "su ru us ur sunlock runlock unlocks unlockr readunlock sharedunlock ", PLATEAU_ROLE_VERB,
    PLATEAU_SHARED_UNLOCK },
  { "xu wu ux uw xunlock wunlock unlockx unlockw writeunlock exclusiveunlock ", PLATEAU_ROLE_VERB,
    PLATEAU_EXCLUSIVE_UNLOCK },
  { "b bot st begin begins start starts ", PLATEAU_ROLE_BEGIN },
  { "t tx txn tr trx tran trans transaction transazione transaktion transacción transação transaccion transacao transactie transakcja transakce transaktsioon транзакция Транзакция 事务 事務 交易 トランザクション 트랜잭션 tid xid ",
    PLATEAU_ROLE_TRANSACTION },
  { "step time passo tempo schritt zeit ", PLATEAU_ROLE_STEP },
  { "schedule history storia historie ablaufplan ordonnancement escalonamento "
    "exercise example esercizio esempio aufgabe beispiel exercice ejercicio ",
    PLATEAU_ROLE_SCHEDULE },
  { "question problem task part case sheet domanda ", PLATEAU_ROLE_HEADING },
  { "display print ", PLATEAU_ROLE_OUTPUT },
  { "work on ", PLATEAU_ROLE_FILLER },
  { "first then next followed afterwards later finally lastly poi dann danach puis ensuite luego depois ",
    PLATEAU_ROLE_THEN },
  { "and by und et ", PLATEAU_ROLE_AND },
  { "continued ", PLATEAU_ROLE_CONTINUED },
  { "yes no true false correct incorrect right wrong ok serial serializable serialisable recoverable cascadeless strict csr vsr ja nein sì oui non ",
    PLATEAU_ROLE_VERDICT },
  { NULL },
};

static const PlateauMarkup commands[] = {
  { "text textrm textit textbf texttt textsf textsc textnormal emph mathrm mathit mathbf mathtt mathsf mathcal mathbb mathnormal boldsymbol bm operatorname mbox hbox underline ensuremath boxed "
    "rm it bf tt sf bfseries itshape ttfamily displaystyle textstyle scriptstyle tiny scriptsize footnotesize small normalsize large huge "
    "left right big bigl bigr bigg biggl biggr lbrace rbrace notag nonumber noindent indent centering allowbreak nobreak "
    "hline hdashline toprule midrule bottomrule negthinspace negmedspace negthickspace smallskip medskip bigskip " },
  { "color textcolor colorbox cellcolor rowcolor label tag cline cmidrule vspace caption documentclass usepackage ",
    0, 1 },
  { "space nobreakspace thinspace medspace thickspace enspace enskip hfil hfill ", ' ', 0, 1 },
  { "quad ", ' ', 0, 2 },
  { "qquad ", ' ', 0, 4 },
  { "hspace mspace ", ' ', 1, 4 },
  { "phantom hphantom ", ' ', 1, 6 },
  { "hskip kern mskip mkern ", ' ', -1, 2 },
  { "newline linebreak par cr tabularnewline ", '\n' },
  { "item bullet ", '*' },
  { "to rightarrow longrightarrow mapsto implies prec rangle gt ", '>' },
  { "langle lt ", '<' },
  { "gets leftarrow coloneqq ", PLATEAU_TOKEN_ASSIGN },
  { "equiv triangleq ", '=' },
  { "colon ", ':' },
  { "cdot times ast ", '*' },
  { "dots ldots cdots vdots ", PLATEAU_TOKEN_ELLIPSIS },
  { "lbrack ", '[' },
  { "rbrack ", ']' },
  { "mid vert ", '|' },
  { "prime ", '\'' },
  { "textsubscript ", '_' },
  { "textsuperscript ", '^' },
  { "emptyset varnothing ", PLATEAU_TOKEN_EMPTY },
  { "checkmark cmark xmark ", PLATEAU_TOKEN_TICK },
  { "alpha beta gamma delta sigma pi ", PLATEAU_TOKEN_WORD },
  { NULL },
};

static const PlateauMarkup tables[] = {
  { "array tabular longtable alignat ", 0, 1 },
  { "tabularx ", 0, 2 },
  { "matrix bmatrix pmatrix vmatrix align aligned eqnarray split " },
  { NULL },
};

static const PlateauMarkup tags[] = {
  { "b i u em strong span code tt var font small thead tbody table html body math mrow msub mi mn mo mark ins kbd samp big center nobr a abbr tfoot colgroup col " },
  { "s del strike ", PLATEAU_TOKEN_OTHER },
  { "br p div pre ul ol tr h1 h2 h3 h4 ", '\n' },
  { "li ", '*' },
  { "td th ", '&' },
  { "sub ", '_' },
  { "sup ", '^' },
  { NULL },
};

static const PlateauMarkup entities[] = {
  { "nbsp ensp emsp thinsp ", ' ', 0, 1 },
  { "zwj zwnj shy " },
  { "rarr gt rang ", '>' },
  { "lt lang ", '<' },
  { "ndash mdash minus ", '-' },
  { "hellip ", PLATEAU_TOKEN_ELLIPSIS },
  { "amp ", '&' },
  { NULL },
};

static const PlateauMarkup *const markups[PLATEAU_N_MARKUPS] = { commands, tables, tags, entities };

/* The private-use characters are the arrows and bullets of the fonts that slides use. */
static const struct
{
  const char *characters;
  char type;
} symbols[] = {
  { "‐‑‒–—―−", '-' },
  { "→⇒⟶⟹↦⇨➔➜➝➞➡≺⟩〉›»\uf0e0\uf0e8\uf0ae", '>' },
  { "⟨〈‹«", '<' },
  { "←⟵≔", PLATEAU_TOKEN_ASSIGN },
  { "≡≜", '=' },
  { "∶", ':' },
  { "、", ',' },
  { "。", '.' },
  { "•·⋅×∗◦▪●\uf0b7\uf0a7", '*' },
  { "…⋯⋮", PLATEAU_TOKEN_ELLIPSIS },
  { "′’‘´", '\'' },
  { "“”„", '"' },
  { "│┃║∣", '|' },
  { "∅", PLATEAU_TOKEN_EMPTY },
  { "✓✔✗✘☑☒✅❌√", PLATEAU_TOKEN_TICK },
};

static void
index_words (GHashTable *index, const char *words, gconstpointer value)
{
  for (const char *end; (end = strchr (words, ' ')) != NULL; words = end + 1)
    g_hash_table_insert (index, g_strndup (words, end - words), (gpointer) value);
}

typedef struct
{
  GHashTable *spellings;
  GHashTable *markups[PLATEAU_N_MARKUPS];
  GHashTable *symbols;
} Index;

static gpointer
build_index (gpointer data)
{
  Index *index = data;

  index->spellings = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (const PlateauSpelling *row = spellings; row->words != NULL; row++)
    index_words (index->spellings, row->words, row);

  for (int kind = 0; kind < PLATEAU_N_MARKUPS; kind++)
    {
      index->markups[kind] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      for (const PlateauMarkup *row = markups[kind]; row->words != NULL; row++)
        index_words (index->markups[kind], row->words, row);
    }

  index->symbols = g_hash_table_new (NULL, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (symbols); i++)
    for (const char *p = symbols[i].characters; *p != '\0'; p = g_utf8_next_char (p))
      g_hash_table_insert (index->symbols, GUINT_TO_POINTER (g_utf8_get_char (p)),
                           GINT_TO_POINTER (symbols[i].type));
  return index;
}

static const Index *
get_index (void)
{
  static GOnce once = G_ONCE_INIT;
  static Index index;

  return g_once (&once, build_index, &index);
}

static gconstpointer
look_up (GHashTable *index, const char *word, gsize length)
{
  char key[LONGEST_WORD + 1];

  if (length > LONGEST_WORD)
    return NULL;
  for (gsize i = 0; i < length; i++)
    key[i] = g_ascii_tolower (word[i]);
  key[length] = '\0';
  return g_hash_table_lookup (index, key);
}

const PlateauSpelling *
plateau_find_spelling (const char *word, gsize length)
{
  return look_up (get_index ()->spellings, word, length);
}

const PlateauMarkup *
plateau_find_markup (PlateauMarkupKind kind, const char *word, gsize length)
{
  return look_up (get_index ()->markups[kind], word, length);
}

gboolean
plateau_is_misspelt_verb (const char *word)
{
  static const char *const verbs[] = { "read", "write", "commit", "abort", "rollback", "unlock" };
  static const char *const ordinary[] = { "about", "ready", "real",   "head",
                                          "lead",  "dead",  "writer", "white" };
  gsize length = strlen (word);

  for (gsize i = 0; i < G_N_ELEMENTS (ordinary); i++)
    if (g_ascii_strcasecmp (word, ordinary[i]) == 0)
      return FALSE;
  for (gsize i = 0; i < G_N_ELEMENTS (verbs); i++)
    {
      const char *verb = verbs[i];
      gsize verb_length = strlen (verb);
      gsize shorter = MIN (length, verb_length);
      gsize head = 0;
      gsize tail = 0;
      gsize differing;

      while (head < shorter && g_ascii_tolower (word[head]) == verb[head])
        head++;
      while (head + tail < shorter &&
             g_ascii_tolower (word[length - 1 - tail]) == verb[verb_length - 1 - tail])
        tail++;
      differing = MAX (length, verb_length) - head - tail;
      if (differing == 1 || (differing == 2 && length == verb_length &&
                             word[head] == verb[head + 1] && word[head + 1] == verb[head]))
        return TRUE;
    }
  return FALSE;
}

char
plateau_get_symbol_type (gunichar c)
{
  gpointer type;

  if (c < 128)
    return g_ascii_ispunct (c) ? (char) c : PLATEAU_TOKEN_OTHER;
  type = g_hash_table_lookup (get_index ()->symbols, GUINT_TO_POINTER (c));
  if (type != NULL)
    return GPOINTER_TO_INT (type);

  /* The rest of the box-drawing block only ever draws rules. */
  return c >= 0x2500 && c <= 0x257f ? '-' : PLATEAU_TOKEN_OTHER;
}
