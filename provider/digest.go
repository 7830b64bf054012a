package provider

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"maps"
	"slices"
	"unicode/utf8"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/format"
)

// inputDigest is the same for as long as nothing is edited. It is stored, so no release may change it: it goes by what
// was typed and not by how that is read, and passes over the arguments that are not set.
func inputDigest(input config, sources []format.Source) string {
	hash := sha256.New()
	for _, source := range sources {
		writeText(hash, source.Text)
	}
	for _, name := range slices.Sorted(maps.Keys(input)) {
		isSource := name == argFile || name == argFiles || name == argText // which counts by its content alone
		if !isSource && input[name].IsSet() {
			writeNode(hash, input[name])
		}
	}
	return hex.EncodeToString(hash.Sum(nil))
}

// nextDigest is for an edit whose input is that of the last.
func nextDigest(last string) string {
	sum := sha256.Sum256([]byte(last))
	return hex.EncodeToString(sum[:])
}

// writeText leaves out the kind of line endings. What is no text, such as a workbook, is written as it is.
func writeText(w io.Writer, raw string) {
	text, err := document.DecodeText(raw, document.NewOrigin("", ""), new(document.Report))
	if err != nil {
		text = raw
	}
	fmt.Fprintf(w, "%t %d:%s", utf8.ValidString(raw), len(text), text)
}

func writeNode(w io.Writer, node *document.Node) {
	fmt.Fprintf(w, "%d:%s%c%d:%s%d;", len(node.Key), node.Key, kindLetters[node.Kind], len(node.Text), node.Text, len(node.Items))
	for i := range node.Items {
		writeNode(w, &node.Items[i])
	}
}

var kindLetters = [...]rune{document.Null: 'n', document.Scalar: 's', document.List: 'l', document.Map: 'm', document.Unknown: 'u'}
