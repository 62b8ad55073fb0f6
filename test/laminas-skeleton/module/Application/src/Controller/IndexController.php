<?php

namespace Application\Controller;

final class IndexController
{
    public const DEFAULT_ACTION = 'index';
}
