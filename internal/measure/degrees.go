package measure

import "regexp"

const coordinate = `[-+−]?\d{1,3}[.,]\d+ ?°? ?[NSEW]?`

var pair = regexp.MustCompile(`^\s*(?i:POINT ?)?[(\[]?` + coordinate + `(\s*[,;/]\s*|\s+)` + coordinate + `[)\]]?\s*$`)

// IsPair reports whether text looks like both coordinates of a place, as a map's "copy" gives them.
func IsPair(text string) bool { return pair.MatchString(text) }
