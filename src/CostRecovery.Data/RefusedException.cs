namespace CostRecovery.Data;

/// <summary>An expected refusal, worded for the user. Nothing of the refused work is stored.</summary>
public class RefusedException(string message) : Exception(message);
