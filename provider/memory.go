package provider

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/warning"
)

// stateVersion is that of the resource's schema and of its memory. Users store both, so each later release must read them.
const stateVersion = 1

// memory is the private part of the resource's state: JSON, packed with gzip.
type memory struct {
	Version int      `json:"version"`
	Input   string   `json:"input"`             // the digest of the last edit's input
	Built   string   `json:"built"`             // the as_built of that edit
	Before  string   `json:"before,omitempty"`  // the built plan that it started from, so that it can be made again
	Ignored []string `json:"ignored,omitempty"` // its ignore_warnings, which may have come from a file
}

// memoryError is a private part that cannot be read.
type memoryError struct{ problem string }

func (e memoryError) Error() string { return e.problem }

func (m memory) encode() ([]byte, error) {
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	if err == nil {
		err = json.NewEncoder(w).Encode(m)
	}
	if err == nil {
		err = w.Close()
	}
	if err != nil {
		return nil, fmt.Errorf("packing what is built: %w", err)
	}
	return packed.Bytes(), nil
}

func decodeMemory(private []byte) (m memory, err error) {
	r, err := gzip.NewReader(bytes.NewReader(private))
	if err == nil {
		err = json.NewDecoder(r).Decode(&m)
	}
	switch {
	case m.Version > stateVersion:
		return memory{}, memoryError{"A later release of coreplan wrote this resource's state. Install that release, or a later one."}
	case err != nil || m.Built == "":
		return memory{}, memoryError{"The private part of this resource's state is missing or damaged, and it holds what is built. Restore an earlier state. " +
			"Or remove the resource with terraform state rm, and give it a saved as_built as its built_plan."}
	}
	return m, nil
}

// warn adds one of the resource's own warnings, which are never errors.
func (m memory) warn(warnings *document.Warnings, code warning.Code, at document.Place, message string) {
	report := document.Report{Policy: warning.Policy{Ignored: m.Ignored}}
	report.Warnf(code, at, "%s", message)
	*warnings = append(*warnings, report.Warnings()...)
}

// builtPlan is a remembered text as the argument. It is nil for none. It has no place, since nobody can open it.
func builtPlan(text string) *document.Node {
	if text == "" {
		return nil
	}
	return &document.Node{Kind: document.Scalar, Text: text}
}

// builtText is the argument as a text to remember.
func builtText(plan *document.Node) (string, error) {
	switch {
	case !plan.IsSet():
		return "", nil
	case plan.Kind == document.Scalar:
		return plan.Text, nil
	}
	text, err := json.Marshal(plan)
	return string(text), err
}
