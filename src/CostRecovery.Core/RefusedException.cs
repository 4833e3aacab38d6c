namespace CostRecovery.Core;

/// <summary>An expected refusal, worded for the user. Nothing of the refused work is stored.</summary>
public class RefusedException(string message) : Exception(message);

/// <summary>Also stands for what exists but is another SC's, so that the two cannot be told apart.</summary>
public sealed class NotFoundException(string message) : RefusedException(message);

public sealed class ForbiddenException(string message) : RefusedException(message);

/// <summary>The request is well formed, but something done earlier stands in its way.</summary>
public sealed class ConflictException(string message) : RefusedException(message);
