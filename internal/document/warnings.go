package document

import "terraform-provider-coreplan/internal/warning"

// How many warnings of each code are kept for the results, and how many of those people are shown.
const (
	MostListed = 100
	MostShown  = 5
)

// Warning is a problem that does not stop the work.
type Warning struct {
	Problem
	Code warning.Code

	others int // above 0 if it only counts so many that are left out
}

func (w Warning) String() string { return w.Phrase().Text }

// Phrase is the place, the message and the code.
func (w Warning) Phrase() Phrase { return Say("%s [%s]", w.Problem.Phrase(), w.Code) }

// Warnings are in the order in which they were raised.
type Warnings []Warning

// Count includes those that are left out.
func (ws Warnings) Count() (count int) {
	for _, w := range ws {
		count += max(w.others, 1)
	}
	return count
}

// Shown is the first few of each code, followed by a count of the rest.
func (ws Warnings) Shown() Warnings {
	t := tally{}
	for _, w := range ws {
		t.add(w, MostShown)
	}
	return t.list()
}

// tally keeps the first warnings of each code, and counts the others.
type tally struct {
	kept         Warnings
	listed, rest map[warning.Code]int
}

func (t *tally) add(w Warning, most int) {
	if t.listed == nil {
		t.listed = map[warning.Code]int{}
		t.rest = map[warning.Code]int{}
	}
	if w.others > 0 || t.listed[w.Code] == most {
		t.rest[w.Code] += max(w.others, 1)
		return
	}
	t.listed[w.Code]++
	t.kept = append(t.kept, w)
}

// list puts each code's count of the rest after its last warning.
func (t *tally) list() (all Warnings) {
	seen := map[warning.Code]int{}
	for _, w := range t.kept {
		all = append(all, w)
		seen[w.Code]++
		if rest := t.rest[w.Code]; rest > 0 && seen[w.Code] == t.listed[w.Code] {
			count := Problem{Message: Say("and %s more of this kind.", Count(rest))}
			all = append(all, Warning{Problem: count, Code: w.Code, others: rest})
		}
	}
	return all
}

// StrictError is the warnings that the setting strict has made errors.
type StrictError struct{ Warnings Warnings }

// Remedy says why they are errors, and how to accept them.
func (e *StrictError) Remedy() Phrase {
	return Say("%s makes each warning an error. Mend its cause, or add its code to %s.", Either("strict", "--strict"), Either("ignore_warnings", "--ignore-warnings"))
}

func (e *StrictError) Error() string { return e.Phrase().Text }

// Phrase has a line for each warning that is shown, and then the remedy.
func (e *StrictError) Phrase() (lines Phrase) {
	for _, w := range e.Warnings.Shown() {
		lines = Say("%s%s\n", lines, w.Phrase())
	}
	return Say("%s%s", lines, e.Remedy())
}
