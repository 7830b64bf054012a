package document

import (
	"slices"

	"terraform-provider-coreplan/internal/warning"
)

// MaxErrors is the most errors that one run reports.
const MaxErrors = 20

// Problem says where something is wrong, what, and how to mend it.
type Problem struct {
	At      Place
	Message Phrase
}

func (p Problem) String() string { return p.Phrase().Text }

// Phrase is the place and the message.
func (p Problem) Phrase() Phrase {
	if p.At.String() != "" {
		return Say("%s: %s", p.At, p.Message)
	}
	return p.Message
}

// InputError is bad input: one or more problems, in the order of their places.
type InputError struct {
	Problems []Problem
}

// Errorf makes an [InputError] of one problem.
func Errorf(at Place, format string, args ...any) error {
	return &InputError{Problems: []Problem{{at, Say(format, args...)}}}
}

func (e *InputError) Error() string { return e.Phrase().Text }

// Phrase has a line for each problem.
func (e *InputError) Phrase() Phrase {
	lines := e.Problems[0].Phrase()
	for _, problem := range e.Problems[1:] {
		lines = Say("%s\n%s", lines, problem.Phrase())
	}
	return lines
}

// Report gathers the problems of one stage.
type Report struct {
	Policy  warning.Policy // holds for all its warnings, whenever they were added
	Pending bool           // some value is not known yet

	warnings tally
	errors   []entry
	asides   []Problem
	more     bool
}

// entry is an error, and the format that tells its kind.
type entry struct {
	Problem
	format string
}

// Errorf adds an error, unless the same kind of error is already at that place,
// as happens when many switches share a column or an anchor. It formats only those that it keeps.
func (r *Report) Errorf(at Place, format string, args ...any) {
	if r.admits(at, format) {
		r.errors = append(r.errors, entry{Problem{at, Say(format, args...)}, format})
	}
}

func (r *Report) admits(at Place, format string) bool {
	isSame := func(e entry) bool { return e.At == at && e.format == format }
	if r.more || slices.ContainsFunc(r.errors, isSame) {
		return false
	}
	r.more = len(r.errors) == MaxErrors
	return !r.more
}

// Asidef adds a likely cause to the errors, if there turn out to be any.
func (r *Report) Asidef(at Place, format string, args ...any) {
	r.asides = append(r.asides, Problem{at, Say(format, args...)})
}

// Twice adds the error for a key that its map has already.
func (r *Report) Twice(entry, first *Node) {
	r.Errorf(entry.KeyAt, "%s is given twice; the first is at %s. Remove one.", Quote(entry.Key), first.KeyAt)
}

// Waits reports whether a value is not known yet, and remembers it.
func (r *Report) Waits(kind Kind) bool {
	r.Pending = r.Pending || kind == Unknown
	return kind == Unknown
}

// Add takes in the problems of another stage.
func (r *Report) Add(other Report) {
	for _, e := range other.errors {
		if r.admits(e.At, e.format) {
			r.errors = append(r.errors, e)
		}
	}
	r.addWarnings(other)
	r.asides = append(r.asides, other.asides...)
	r.more = r.more || other.more
}

func (r *Report) addWarnings(other Report) {
	for _, w := range other.warnings.list() {
		r.warnings.add(w, MostListed)
	}
	r.Pending = r.Pending || other.Pending
}

// Soften takes in the problems of another report, with its errors as warnings of some code.
func (r *Report) Soften(code warning.Code, other Report) {
	for _, e := range other.errors {
		r.warnings.add(Warning{Problem: e.Problem, Code: code}, MostListed)
	}
	r.addWarnings(other)
}

// Warnf adds a warning. It formats only those that it keeps.
func (r *Report) Warnf(code warning.Code, at Place, format string, args ...any) {
	w := Warning{Code: code}
	if r.warnings.listed[code] < MostListed {
		w.Problem = Problem{at, Say(format, args...)}
	}
	r.warnings.add(w, MostListed)
}

// Warnings lists those that the policy does not ignore: the first [MostListed] of each code, and a count of the rest.
func (r *Report) Warnings() Warnings {
	return slices.DeleteFunc(r.warnings.list(), func(w Warning) bool { return r.Policy.Ignores(w.Code) })
}

// Refusal is a [*StrictError], or nil if the policy allows the warnings so far.
func (r *Report) Refusal() error {
	if warnings := r.Warnings(); r.Policy.Strict && len(warnings) > 0 {
		return &StrictError{warnings}
	}
	return nil
}

// Err is an [*InputError], or nil if there were no errors.
func (r *Report) Err() error {
	if len(r.errors) == 0 {
		return nil
	}
	problems := make([]Problem, 0, len(r.errors)+1)
	for _, e := range r.errors {
		problems = append(problems, e.Problem)
	}
	slices.SortStableFunc(problems, func(a, b Problem) int { return a.At.Compare(b.At) })
	problems = append(problems, r.asides...)
	if r.more {
		problems = append(problems, Problem{Message: Say("There are more errors than these %d. Mend them and run again.", MaxErrors)})
	}
	return &InputError{Problems: problems}
}
