namespace CostRecovery.BackOffice.Mending;

public sealed record MendRequest(MendKind Kind, string Subject, string Reason, Book? Book = null, Money? Amount = null);
