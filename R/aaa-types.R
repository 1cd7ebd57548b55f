# The internal types. An argument with one of these names has this type in every
# function, so only other arguments are described where they stand.
#
# A check_*() function takes any object, as the user gave it.
#
# graph       An igraph, in an internal function.
# adjacency   A simple graph as the compiled code takes it, from as_adjacency():
#             `offsets` and `neighbors` (0-based, rows ascending), `nodes`,
#             `links`, and `names` (character, or NULL). `origin` holds the
#             graph that it came from, for origin_tables(). Its links are arcs
#             if it has_direction().
# scenario    A list with every part of `scenario_parts`, resolved, from
#             resolve_scenario(). Its attribute `explicit` says whether the user
#             gave any of it.
# given       A list of the parts of a scenario as the user gave them, from
#             given_parts().
# ranking     A `node_ranking` or a `link_ranking` (see their help pages),
#             unless said otherwise. An item is a node or a link.
# items       How the nodes or the links are given, from items_of().
# curve       What is left after each step of a ranking, from new_curve().
# record      An element of `records$method` or `records$measure`. `measure` is
#             one of the latter.
# methods     A list from resolve_methods(), named by label.
# settings    What a comparison or study runs on, from new_settings(): the
#             `adjacency`, the `methods` by label (each a name, a function or a
#             ranking), the `measures` (records), their `options`, and the
#             `scenario`. A study adds its levels.
# plan        How a study is run, from study_plan(): `repetitions`,
#             `distribute`, `threads` and `seed`.
# share       A fraction of a whole, from 0 to 1.
# batch       The units of work that one worker does: the `first` and a `count`.
# question    What critical_set() is asked, from new_question().
# brief       What a report is asked, from report_brief().
# search      A general search under an outcome, from new_search().
# duel        The state of the search for a guard, from new_duel().
# source      A file or object on its way to a graph, from open_source() or
#             object_source(): an environment with its `name`, the user's
#             `options` and `notes` on what was assumed. A file's has its `path`
#             and `bytes`.
# rows        A file's scanned rows, from scan_rows().
# top         The first rows of a table, from table_top(): their `text` as a
#             matrix, `sep`, and `line`, `fields` and `filled` as in scanned
#             rows. It tells which are `marked` like comments, what share have a
#             `quoted` end, whether quotes are `broken`, and if it is `whole`.
# layout      A table's header and width, from table_layout().
# edges       A table's rows of links; see table-links.R and table-rows.R.
# cells       A matrix's entries; see table-matrix.R.
# tables      A network's nodes and links, from new_tables().
# arg         String: the name of the user's argument, for messages.
# kind        String: the narrower class of an error, as abort() takes it.
# code        An expression, evaluated lazily.
# seed        Integer, or NULL where nothing is drawn.
# threads     Integer, or NULL for the default.
# progress    NULL, or a function of the share done, from progress_bar().
#
# In the files named read-, format- and table-, unless said otherwise:
#
# path        String: the path of a file.
# bytes       Raw vector. `packed` is one that holds a compressed file.
# encoding    String: the name of an encoding.
# text        Character vector. Text outside ASCII is in UTF-8.
# lines       Character vector: a file's lines, or its first_lines().
# line        Whole number: the line that a message is about; or NULL.
# sep         String: one character, where " " is any run of blanks.
# codes       Integer vector: fields, as in scanned rows; see read-rows.R.
# at          Integer vector: which rows, columns or words, by position.
# ids         Character vector: the id or name of each node.
# names       Character vector: the columns' names, with "" for none.
# first       Character vector: the fields of a table's first row.
# header      Logical: whether that row names the columns.
# ends        Two whole numbers: the columns that hold the ends of links.
# used        Integer vector: the codes, or the columns, that are in use.
# kept        Logical vector: which entries or pairs to keep.
# count       Whole number: how many there are, or must be.
# nodes       Whole number: how many nodes a file declares.
# name        String: the name of a column, an element or a setting.
# what        String: what a file's parts are called, such as "sheet".
# profiles    List: the profile_column() of each column.
# pairs       The evidence on every two columns, from weigh_pairs().
# margins     A matrix's labels and cells, from matrix_margins().
# declared    What a file's comments declare, from declared_counts().
# offers      List of what a warning or error may offer, each from offer().
# problem     A condition.
# message     Character vector: a cli template, as for abort(). `env` is the
#             environment that it is filled from.
# graph       In XML, the node of a <graph> element.
# owners      An XML node set: the elements whose children are wanted.
# tree        GML's pairs of a key and a value, from gml_pairs().
# lists       Integer vector: the pairs in that tree that open some lists.
# key         String: a GML key, in lower case.
# head        What stands above the data, from dl_header() or metis_header().
# words       List: the `text`, `code`, `row` and `line` of each word in a DL
#             file's header. `data` is the same for the words after it.
# sections    List, from pajek_sections(). A `section` is one of them.
# sizes       Two whole numbers, from pajek_sizes().
