namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Gives the files that came with the tables and bear the name that a claim's evidence cites.</summary>
internal delegate IEnumerable<InputFile> EvidenceFinder(string reference);
