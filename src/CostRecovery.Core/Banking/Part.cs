using System.Globalization;

namespace CostRecovery.Core.Banking;

/// <summary>What a clerk, or a proposal, may say that part of a bank entry is.</summary>
public enum Use
{
    /// <summary>Something already in the ledger, or a whole run.</summary>
    Booked,

    /// <summary>A new receipt for an invoice. If that is another book's, the money is commingled.</summary>
    Invoice,

    /// <summary>
    /// A new receipt from an SC, for its oldest invoice. With a book before it, as in startup/ALDR, the money is
    /// commingled.
    /// </summary>
    Sc,
    Interest,
    Suspense,

    /// <summary>The transfer of what an earlier entry holds.</summary>
    Clears,
}

/// <param name="Amount">
/// Without its sign. Null: all that is open on the thing named, or else the rest of the entry.
/// </param>
public sealed record Part(Use Use, string Name = "", Money? Amount = null)
{
    public string Target => Name.Length == 0 ? Use.Code() : $"{Use.Code()}:{Name}";

    /// <summary>
    /// For money from an SC: who paid it, and for which book if one is named. An SC's id may itself hold a slash.
    /// </summary>
    public (Book? Book, string Sc) Payer
    {
        get
        {
            if (Name.Split('/', 2) is [var code, var sc] && Codes.Find<Book>(code) is { } book)
            {
                return (book, sc);
            }

            return (Book: null, Name);
        }
    }

    public override string ToString() =>
        Amount is { } amount ? $"{Target}={amount.ToDecimal().ToString(CultureInfo.InvariantCulture)}" : Target;
}

/// <summary>How far a proposal can be relied on, the least first.</summary>
public enum Certainty
{
    /// <summary>Something speaks against it: the bank names another SC, or the money is another book's.</summary>
    Doubtful,

    /// <summary>The amount fits or a reference does, but not both.</summary>
    Likely,

    /// <summary>The amount fits to the cent, and a reference, the SC's name or the bank's code bears it out.</summary>
    Sure,
}

/// <summary>What an entry seems to be, and why. One without parts is only a hint.</summary>
public sealed record ProposedMatch(BankEntry Entry, IReadOnlyList<Part> Parts, string Why)
{
    public Certainty Certainty { get; init; }

    public override string ToString() => string.Join(' ', Parts);

    internal ProposedMatch AtMost(Certainty most) => Certainty > most ? this with { Certainty = most } : this;
}
