package document

// The limits on a document.
const (
	MaxBytes   = 256 << 20
	MaxItems   = 2_000_000  // in one list, map or table
	MaxValues  = 16_000_000 // in all, with aliases expanded
	MaxNesting = 5_000
)

const tooManyText = "Split the network, or remove the data that coreplan does not use."

// CheckSize refuses a document of more bytes than the limit allows.
func CheckSize(origin *Origin, bytes int) error {
	if bytes > MaxBytes {
		return Errorf(origin.Place(), "the topology is larger than %d MiB, which is the limit. %s", MaxBytes>>20, tooManyText)
	}
	return nil
}

// CheckCounts refuses a document with more values, or a longer list, than the limits allow.
func CheckCounts(origin *Origin, values, items int) error {
	if items > MaxItems {
		return Errorf(origin.Place(), "the topology lists more than %s switches, links or other items, which is the limit. %s", Count(MaxItems), tooManyText)
	}
	if values > MaxValues {
		return Errorf(origin.Place(), "the topology holds more than %s values, which is the limit. %s", Count(MaxValues), tooManyText)
	}
	return nil
}

func nestingError(at Place) error {
	return Errorf(at, "lists and maps are nested more than %s deep, which is the limit. Give each switch a parent in place of children.", Count(MaxNesting))
}
