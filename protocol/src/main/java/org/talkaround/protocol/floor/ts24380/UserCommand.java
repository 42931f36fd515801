package org.talkaround.protocol.floor.ts24380;

/** What a script can make the user do besides pressing the button. */
enum UserCommand {
    LEAVE_CALL,
    DOWNGRADE_CALL,
    ASK_QUEUE_POSITION
}
