namespace CostRecovery.BackOffice.Shared.Parsing;

/// <summary>The kinds of fault that an import treats in a way of their own.</summary>
internal enum ValueFault
{
    Other,
    Blank,
    TooManyDecimals,

    /// <summary>Its whole column can be read in two ways, so there is no use in going on through the rows.</summary>
    AmbiguousColumn,
}

internal sealed class BadValueException(string message, ValueFault fault, Exception? inner = null)
    : FormatException(message, inner)
{
    public ValueFault Fault => fault;
}
