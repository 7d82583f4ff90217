/** What people call a column of classmarks or Dewey numbers, folded, best first. */
export const NOTATION_COLUMNS =
  "classmark classnumber callnumber shelfmark notation dewey deweynumber ddc bliss classification".split(" ");
